package crossdock.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Pallets that have been unloaded, and have no truck to leave on. They take up floor until someone clears them.
 *
 * @param since when their inbound truck docked
 * @param clearedAt null while they lie there
 */
public record Leftover(
        String from,
        String to,
        int units,
        Instant since,
        @Nullable Instant clearedAt) {
    public Span span() {
        return new Span(since, requireNonNullElse(clearedAt, Span.ENDLESS));
    }
}
