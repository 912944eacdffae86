package crossdock.internal.model;

import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a truck is reported to have done. {@code dockedAt} and {@code door} come together. */
public record Actuals(
        @Nullable Instant arrivedAt,
        @Nullable Instant dockedAt,
        @Nullable String door,
        @Nullable Instant departedAt) {
    public static final Actuals NONE = new Actuals(null, null, null, null);

    public boolean hasCome() {
        return arrivedAt != null || dockedAt != null || door != null || departedAt != null;
    }

    /** Whether both ends of its stay are reported. */
    public boolean isComplete() {
        return dockedAt != null && departedAt != null;
    }

    public Stream<Instant> times() {
        return Stream.of(arrivedAt, dockedAt, departedAt).flatMap(Stream::ofNullable);
    }
}
