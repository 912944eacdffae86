/** Internal. Site state in a Kafka Streams store. Keys and values here are stored data: later releases must read them. */
@NullMarked
package crossdock.internal.gateway.store;

import org.jspecify.annotations.NullMarked;
