/** Internal. Finds out who is calling, and how often. */
@NullMarked
package crossdock.internal.gateway.access;

import org.jspecify.annotations.NullMarked;
