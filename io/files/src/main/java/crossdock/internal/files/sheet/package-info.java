/** Internal. CSV and xlsx as rows of text, with no knowledge of trucks. */
@NullMarked
package crossdock.internal.files.sheet;

import org.jspecify.annotations.NullMarked;
