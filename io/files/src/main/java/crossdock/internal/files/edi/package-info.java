/** Internal. X12 214 status messages. */
@NullMarked
package crossdock.internal.files.edi;

import org.jspecify.annotations.NullMarked;
