/** Internal. The Kafka topics. Their names are the public contract; these classes are not. */
@NullMarked
package crossdock.internal.kafka;

import org.jspecify.annotations.NullMarked;
