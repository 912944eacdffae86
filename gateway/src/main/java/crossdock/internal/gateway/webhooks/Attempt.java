package crossdock.internal.gateway.webhooks;

import java.net.http.HttpResponse;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What came of one request to a receiver.
 *
 * @param status null if it gave none
 * @param failure null if it took the message
 * @param retryAfter how long it asked to be left alone
 */
record Attempt(@Nullable Integer status, @Nullable String failure, Duration retryAfter) {
    static Attempt failed(String reason) {
        return new Attempt(null, reason, Duration.ZERO);
    }

    static Attempt of(HttpResponse<?> response) {
        int status = response.statusCode();
        String failure =
                switch (status / 100) {
                    case 2 -> null;
                    case 3 -> "it answered " + status + ", and redirects are not followed";
                    default -> "it answered " + status;
                };
        return new Attempt(
                status,
                failure,
                Duration.ofSeconds(response.headers()
                        .firstValue("Retry-After")
                        .filter(seconds -> seconds.matches("[0-9]{1,9}"))
                        .map(Long::parseLong)
                        .orElse(0L)));
    }

    boolean isGone() {
        return status != null && status == 410;
    }
}
