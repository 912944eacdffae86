/** Internal. How long a solve may run. */
@NullMarked
package crossdock.internal.solver.budget;

import org.jspecify.annotations.NullMarked;
