/** Internal. A site's days, as sums. */
@NullMarked
package crossdock.internal.model.history;

import org.jspecify.annotations.NullMarked;
