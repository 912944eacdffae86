/** Internal. Sites, trucks and plans as users state them, in clock times and decimal prices. */
@NullMarked
package crossdock.internal.model;

import org.jspecify.annotations.NullMarked;
