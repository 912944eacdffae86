/** Internal. The service for the integrated path. */
@NullMarked
package crossdock.internal.integrated;

import org.jspecify.annotations.NullMarked;
