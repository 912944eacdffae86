/** A manager's questions about a dock's own days, and their answers. The names of these records' components are those of their JSON. */
@NullMarked
package crossdock.internal.model.studies;

import org.jspecify.annotations.NullMarked;
