/** Internal. What every reader is given, and how it reports what it finds. */
@NullMarked
package crossdock.internal.files.input;

import org.jspecify.annotations.NullMarked;
