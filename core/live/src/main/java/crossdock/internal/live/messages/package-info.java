/** Internal. What travels over the topics. */
@NullMarked
package crossdock.internal.live.messages;

import org.jspecify.annotations.NullMarked;
