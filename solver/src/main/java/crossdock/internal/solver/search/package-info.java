/** Internal. Simulated annealing over valid plans. */
@NullMarked
package crossdock.internal.solver.search;

import org.jspecify.annotations.NullMarked;
