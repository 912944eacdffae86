/** Internal. The comparison of the two paths over a site's days. */
@NullMarked
package crossdock.internal.gateway.history;

import org.jspecify.annotations.NullMarked;
