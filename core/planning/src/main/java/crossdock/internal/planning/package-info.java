/** Internal. Planning that needs no solver: first come, first served; repair; and tidying. */
@NullMarked
package crossdock.internal.planning;

import org.jspecify.annotations.NullMarked;
