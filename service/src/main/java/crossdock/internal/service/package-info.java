/** Internal. The HTTP side that all four services share. */
@NullMarked
package crossdock.internal.service;

import org.jspecify.annotations.NullMarked;
