/** Internal. Annealing of the doors' queues, in which a truck that joins one pushes its neighbours along. */
@NullMarked
package crossdock.internal.solver.search.queues;

import org.jspecify.annotations.NullMarked;
