/** Internal. Plays days at a dock through the code that runs a live site, and adds up what they really cost. */
@NullMarked
package crossdock.internal.simulation;

import org.jspecify.annotations.NullMarked;
