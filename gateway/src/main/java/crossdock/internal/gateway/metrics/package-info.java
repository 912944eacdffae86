/** Internal. The gateway's own metrics. Their names and labels are the public contract. No label holds a truck's id. */
@NullMarked
package crossdock.internal.gateway.metrics;

import org.jspecify.annotations.NullMarked;
