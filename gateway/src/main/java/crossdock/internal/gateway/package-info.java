/** Internal. The gateway's start-up and wiring. */
@NullMarked
package crossdock.internal.gateway;

import org.jspecify.annotations.NullMarked;
