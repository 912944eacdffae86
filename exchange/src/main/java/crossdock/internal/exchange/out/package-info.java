/** Internal. Plans and the template as CSV and xlsx. */
@NullMarked
package crossdock.internal.exchange.out;

import org.jspecify.annotations.NullMarked;
