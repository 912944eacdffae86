/** Answers a manager's questions from a dock's own days: what planning would have saved, and what to change. */
@NullMarked
package crossdock.internal.simulation.studies;

import org.jspecify.annotations.NullMarked;
