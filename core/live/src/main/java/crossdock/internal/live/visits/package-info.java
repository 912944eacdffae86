/** Each truck's visit as it went, for the record of the past. */
@NullMarked
package crossdock.internal.live.visits;

import org.jspecify.annotations.NullMarked;
