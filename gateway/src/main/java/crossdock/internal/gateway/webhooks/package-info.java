/** Delivers a site's news as Standard Webhooks. */
@NullMarked
package crossdock.internal.gateway.webhooks;

import org.jspecify.annotations.NullMarked;
