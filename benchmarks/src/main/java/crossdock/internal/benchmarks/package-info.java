/** Internal. The benchmark commands, and what they share. */
@NullMarked
package crossdock.internal.benchmarks;

import org.jspecify.annotations.NullMarked;
