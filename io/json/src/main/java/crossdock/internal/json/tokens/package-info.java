/** Internal. Who may do what at which site. */
@NullMarked
package crossdock.internal.json.tokens;

import org.jspecify.annotations.NullMarked;
