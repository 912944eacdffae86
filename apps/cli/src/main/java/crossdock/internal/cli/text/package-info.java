/** Internal. Plans and comparisons as text for a terminal. */
@NullMarked
package crossdock.internal.cli.text;

import org.jspecify.annotations.NullMarked;
