/** Internal. Seeded problem generators. */
@NullMarked
package crossdock.internal.model.generate;

import org.jspecify.annotations.NullMarked;
