/** Internal. A site's days, as sums. */
@NullMarked
package crossdock.internal.live.days;

import org.jspecify.annotations.NullMarked;
