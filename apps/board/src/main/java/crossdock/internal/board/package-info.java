/** Internal. The page's files, which are resources of this package. */
@NullMarked
package crossdock.internal.board;

import org.jspecify.annotations.NullMarked;
