/** Internal. Turns stays into the plan that users read, with its explanations. */
@NullMarked
package crossdock.internal.planning.report;

import org.jspecify.annotations.NullMarked;
