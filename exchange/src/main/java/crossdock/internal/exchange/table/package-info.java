/** Internal. Trucks, loads, sites and plans from rows of text. */
@NullMarked
package crossdock.internal.exchange.table;

import org.jspecify.annotations.NullMarked;
