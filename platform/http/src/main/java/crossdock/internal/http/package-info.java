/** Internal. The HTTP side that all four services share. */
@NullMarked
package crossdock.internal.http;

import org.jspecify.annotations.NullMarked;
