package crossdock.internal.gateway.store;

import crossdock.internal.formats.Source;
import java.time.Instant;

/** A record as it was received. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Input(byte[] bytes, Source source, Instant sent) {}
