/** Internal. The service for the first sequential stage. */
@NullMarked
package crossdock.internal.scheduler;

import org.jspecify.annotations.NullMarked;
