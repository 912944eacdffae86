/** Internal. The whole system as child processes on loopback. */
@NullMarked
package crossdock.internal.cli.stack;

import org.jspecify.annotations.NullMarked;
