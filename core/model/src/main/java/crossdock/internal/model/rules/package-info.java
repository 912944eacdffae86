/** Internal. The rules in whole periods and scaled prices: the one validator and the one cost function. */
@NullMarked
package crossdock.internal.model.rules;

import org.jspecify.annotations.NullMarked;
