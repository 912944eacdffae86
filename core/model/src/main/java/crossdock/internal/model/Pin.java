package crossdock.internal.model;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A dispatcher's decision on a truck's door, its start, or both. */
public record Pin(@Nullable String door, @Nullable Instant start) {
    public static final Pin NONE = new Pin(null, null);
}
