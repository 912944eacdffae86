/** Internal. The paper's three models in CP-SAT. */
@NullMarked
package crossdock.internal.solver.exact;

import org.jspecify.annotations.NullMarked;
