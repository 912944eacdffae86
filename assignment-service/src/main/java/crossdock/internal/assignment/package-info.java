/** Internal. The service for the second sequential stage. */
@NullMarked
package crossdock.internal.assignment;

import org.jspecify.annotations.NullMarked;
