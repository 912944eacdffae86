/** Internal. What travels over the topics. */
@NullMarked
package crossdock.internal.model.live;

import org.jspecify.annotations.NullMarked;
