/** Internal. Turns stays into the plan that users read, with its explanations. */
@NullMarked
package crossdock.internal.model.report;

import org.jspecify.annotations.NullMarked;
