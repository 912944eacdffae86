/** Internal. The REST routes. Their paths and bodies are the public contract; these classes are not. */
@NullMarked
package crossdock.internal.gateway.api;

import org.jspecify.annotations.NullMarked;
