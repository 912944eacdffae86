/** Internal. The dock as a Timefold Solver model. */
@NullMarked
package crossdock.internal.benchmarks.peers.timefold;

import org.jspecify.annotations.NullMarked;
