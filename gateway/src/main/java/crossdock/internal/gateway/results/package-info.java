/** What a site's past visits add up to, and what can be learned from them. */
@NullMarked
package crossdock.internal.gateway.results;

import org.jspecify.annotations.NullMarked;
