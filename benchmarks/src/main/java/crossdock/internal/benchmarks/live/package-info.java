/** Measures the running system from the outside: `crossdock up`, its routes and its topics. */
@NullMarked
package crossdock.internal.benchmarks.live;

import org.jspecify.annotations.NullMarked;
