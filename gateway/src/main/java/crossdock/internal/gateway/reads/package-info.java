/** Internal. What has been committed to the topics, so that any gateway answers for any site. */
@NullMarked
package crossdock.internal.gateway.reads;

import org.jspecify.annotations.NullMarked;
