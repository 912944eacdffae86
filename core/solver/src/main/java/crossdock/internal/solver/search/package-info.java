/** Internal. What the three kinds of annealing share. */
@NullMarked
package crossdock.internal.solver.search;

import org.jspecify.annotations.NullMarked;
