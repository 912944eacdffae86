/** Internal. Annealing in which every step is a valid plan. It needs no table of periods, and can trade overrun. */
@NullMarked
package crossdock.internal.solver.search.strict;

import org.jspecify.annotations.NullMarked;
