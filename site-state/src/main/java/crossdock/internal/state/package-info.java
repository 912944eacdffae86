/** Internal. A live site in plain Java: events become state, and state becomes rounds and published plans. */
@NullMarked
package crossdock.internal.state;

import org.jspecify.annotations.NullMarked;
