/** Internal. The JSON of files and topics. The field names are the public contract; these classes are not. */
@NullMarked
package crossdock.internal.json;

import org.jspecify.annotations.NullMarked;
