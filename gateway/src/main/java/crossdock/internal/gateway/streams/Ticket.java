package crossdock.internal.gateway.streams;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names one record of a request that waits for receipts.
 *
 * @param until when the request stops waiting
 */
public record Ticket(String request, int index, Instant until) {
    private static final Pattern FORM = Pattern.compile("([0-9a-f-]{36})/([0-9]{1,9})/([0-9]{1,15})");

    /** Empty for any other text, since whoever writes to the events topic can set the header. */
    public static Optional<Ticket> parse(@Nullable String text) {
        Matcher parts = FORM.matcher(Objects.toString(text, ""));
        return parts.matches()
                ? Optional.of(new Ticket(
                        parts.group(1),
                        Integer.parseInt(parts.group(2)),
                        Instant.ofEpochMilli(Long.parseLong(parts.group(3)))))
                : Optional.empty();
    }

    public String text() {
        return request + "/" + index + "/" + until.toEpochMilli();
    }
}
