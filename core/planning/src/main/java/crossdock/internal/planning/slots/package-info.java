/** Internal. Where and when a truck that is not yet booked could dock. */
@NullMarked
package crossdock.internal.planning.slots;

import org.jspecify.annotations.NullMarked;
