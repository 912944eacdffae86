/** Internal. Other ways to solve the same problem, and the race against them. */
@NullMarked
package crossdock.internal.benchmarks.peers;

import org.jspecify.annotations.NullMarked;
