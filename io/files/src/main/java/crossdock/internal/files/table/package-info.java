/** Internal. Trucks, loads, sites and plans from rows of text. */
@NullMarked
package crossdock.internal.files.table;

import org.jspecify.annotations.NullMarked;
