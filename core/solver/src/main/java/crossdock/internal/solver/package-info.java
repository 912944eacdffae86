/** Internal. The planning strategies. */
@NullMarked
package crossdock.internal.solver;

import org.jspecify.annotations.NullMarked;
