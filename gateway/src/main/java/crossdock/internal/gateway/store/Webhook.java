package crossdock.internal.gateway.store;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A receiver of a site's news.
 *
 * @param types those that it wants; empty for all
 * @param addedBy null if nobody had signed in
 * @param gone it has answered 410, and gets nothing more until it takes a test
 */
public record Webhook(
        String id,
        String url,
        String secret,
        List<String> types,
        Instant addedAt,
        @Nullable String addedBy,
        boolean gone) {
    /** All of a site's, oldest first. */
    public record All(List<Webhook> webhooks) {}

    public boolean wants(String type) {
        return !gone && (types.isEmpty() || types.contains(type));
    }

    public Webhook withGone(boolean isGone) {
        return new Webhook(id, url, secret, types, addedAt, addedBy, isGone);
    }

    /** An address may hold a credential too. */
    @Override
    public String toString() {
        return "webhook " + id;
    }
}
