/** Internal. Problem folders, child processes and tables. */
@NullMarked
package crossdock.internal.benchmarks.common;

import org.jspecify.annotations.NullMarked;
