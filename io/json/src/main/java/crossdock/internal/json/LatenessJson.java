package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Lateness;
import crossdock.internal.model.Punctuality;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How late a site's, a carrier's or one truck tends to be. All three have the same two fields. */
final class LatenessJson {
    static final String PERCENT = "latePercent";
    static final String MINUTES = "lateMinutes";
    static final String CARRIERS = "carrierLateness";

    private static final int USUAL_MINUTES = 30;
    private static final int MOST_MINUTES = 12 * 60;
    private static final int MOST_CARRIERS = 1_000;

    private LatenessJson() {}

    static @Nullable Lateness read(Field owner) {
        Integer percent = owner.get(PERCENT).unlessForeign(LatenessJson::percent);
        Integer minutes = owner.get(MINUTES)
                .orForeign(Optional.<Integer>empty(), time -> {
                    if (percent == null) {
                        throw time.fault(
                                "needs \"" + PERCENT + "\" beside it, which says how often a truck is that late");
                    }
                    return Optional.of(minutes(time));
                })
                .orElse(USUAL_MINUTES);
        return percent == null ? null : new Lateness(percent, minutes);
    }

    private static int percent(Field share) {
        return share.integer(0, 100);
    }

    private static int minutes(Field time) {
        return time.integer(1, MOST_MINUTES);
    }

    static Punctuality readSite(Field site) {
        return new Punctuality(read(site), site.get(CARRIERS).or(Map.of(), LatenessJson::byCarrier));
    }

    private static Map<String, Lateness> byCarrier(Field list) {
        Map<String, Lateness> byCarrier = new HashMap<>();
        for (Field entry : list.list(MOST_CARRIERS, each -> each)) {
            entry.allowOnly("carrier", PERCENT, MINUTES);
            Lateness lateness = new Lateness(
                    percent(entry.get(PERCENT)), entry.get(MINUTES).or(USUAL_MINUTES, LatenessJson::minutes));
            if (byCarrier.put(entry.get("carrier").label(), lateness) != null) {
                throw entry.get("carrier").fault(entry.get("carrier").shown() + " comes a second time");
            }
        }
        return byCarrier;
    }

    static ObjectNode write(@Nullable Lateness lateness) {
        return lateness == null
                ? Json.object()
                : Json.object().put(PERCENT, lateness.percent()).put(MINUTES, lateness.minutes());
    }

    static ObjectNode write(Punctuality site) {
        ObjectNode json = write(site.usual());
        return site.byCarrier().isEmpty()
                ? json
                : json.set(
                        CARRIERS,
                        Json.array(
                                List.copyOf(site.byCarrier().entrySet()),
                                entry -> Json.object()
                                        .put("carrier", entry.getKey())
                                        .setAll(write(entry.getValue()))));
    }
}
