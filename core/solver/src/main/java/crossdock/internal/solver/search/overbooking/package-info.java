/** Internal. Annealing in which two trucks may hold one door, at a price that rises until none do. */
@NullMarked
package crossdock.internal.solver.search.overbooking;

import org.jspecify.annotations.NullMarked;
