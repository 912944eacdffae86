/** Internal. X12 214 status messages. */
@NullMarked
package crossdock.internal.exchange.edi;

import org.jspecify.annotations.NullMarked;
