/** Internal. Seeded problem generators. */
@NullMarked
package crossdock.internal.generators;

import org.jspecify.annotations.NullMarked;
