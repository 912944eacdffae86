/** Internal. What the three solver services share: they differ only in the {@link Stage} that they supply. */
@NullMarked
package crossdock.internal.worker;

import org.jspecify.annotations.NullMarked;
