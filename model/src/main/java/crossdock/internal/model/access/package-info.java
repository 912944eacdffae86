/** Internal. Who may do what at which site. */
@NullMarked
package crossdock.internal.model.access;

import org.jspecify.annotations.NullMarked;
