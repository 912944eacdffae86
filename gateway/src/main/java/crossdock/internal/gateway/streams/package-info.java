/** Internal. The gateway's Kafka Streams topology. */
@NullMarked
package crossdock.internal.gateway.streams;

import org.jspecify.annotations.NullMarked;
