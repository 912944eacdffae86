/** What drivers and carriers are told of a plan. */
@NullMarked
package crossdock.internal.live.yard;

import org.jspecify.annotations.NullMarked;
