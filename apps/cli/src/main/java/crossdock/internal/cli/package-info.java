/** Internal. The commands. Their names, options and exit codes are the public contract; these classes are not. */
@NullMarked
package crossdock.internal.cli;

import org.jspecify.annotations.NullMarked;
