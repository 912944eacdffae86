package crossdock.internal.gateway.store;

import crossdock.internal.json.Source;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A record as it was received.
 *
 * @param by the text of its sender's header, if it has one
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Input(
        byte[] bytes, Source source, Instant sent, @Nullable String by) {}
