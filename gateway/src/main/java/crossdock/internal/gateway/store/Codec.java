package crossdock.internal.gateway.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Field;
import java.util.function.Function;

/** How one kind of value is stored. */
record Codec<T>(Function<T, ObjectNode> writer, Function<Field, T> reader) {}
