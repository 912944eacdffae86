/** Internal. A live site in plain Java: events become state, and state becomes rounds and published plans. */
@NullMarked
package crossdock.internal.live;

import org.jspecify.annotations.NullMarked;
