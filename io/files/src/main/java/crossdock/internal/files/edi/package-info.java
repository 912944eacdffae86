/** Internal. X12 and EDIFACT: shipment notices, statuses and acknowledgements. */
@NullMarked
package crossdock.internal.files.edi;

import org.jspecify.annotations.NullMarked;
