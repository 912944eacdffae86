/** Internal. Plans and the template as CSV and xlsx. */
@NullMarked
package crossdock.internal.files.out;

import org.jspecify.annotations.NullMarked;
