package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.SiteJson;
import crossdock.internal.live.messages.SiteView;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Turns {@code If-Match} and {@code If-None-Match} into the condition of a {@code site-configured} event. */
final class Preconditions {
    private Preconditions() {}

    static boolean areIn(HttpHeaders headers) {
        String ifNoneMatch = headers.getHeaderString(HttpHeaders.IF_NONE_MATCH);
        return headers.getHeaderString(HttpHeaders.IF_MATCH) != null
                || (ifNoneMatch != null && ifNoneMatch.strip().equals("*"));
    }

    /** For a request that has one. */
    static ObjectNode put(ObjectNode event, HttpHeaders headers, Optional<SiteView> known) {
        String ifMatch = headers.getHeaderString(HttpHeaders.IF_MATCH);
        String viewed = known.map(view -> SiteJson.tag(view.configured())).orElse("none");
        return ifMatch == null ? event.put("ifNew", true) : event.put("ifMatch", wantedTag(ifMatch, viewed));
    }

    /** The one of the header's tags to ask for. This gateway's view may be behind, so the site itself decides. */
    private static String wantedTag(String ifMatch, String viewed) {
        List<String> tags = Stream.of(ifMatch.split(",", -1))
                .map(tag -> tag.strip().replaceAll("^(W/)?\"|\"$", ""))
                .toList();
        if (tags.contains("*") || tags.contains(viewed)) {
            return viewed;
        }
        return tags.get(0).isEmpty() ? "none" : tags.get(0);
    }
}
