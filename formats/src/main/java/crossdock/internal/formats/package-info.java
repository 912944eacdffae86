/** Internal. The JSON of files and topics. The field names are the public contract; these classes are not. */
@NullMarked
package crossdock.internal.formats;

import org.jspecify.annotations.NullMarked;
