package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Limits;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Punctuality;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Steadiness;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fields of the {@code site} object that matter once it has a present. */
final class SettingsJson {
    private static final int WEEK_MINUTES = 7 * 24 * 60;
    private static final LiveSettings USUAL = LiveSettings.DEFAULT;

    private SettingsJson() {}

    static LiveSettings read(Field site) {
        return new LiveSettings(
                site.get("clock").or(USUAL.clock(), clock -> clock.choice(SiteClock.class)),
                site.get("solveSeconds").or(USUAL.solveTime(), SettingsJson::solveTime),
                site.get("progress").or(USUAL.progress(), progress -> progress.choice(Tracking.class)),
                site.get("policy").or(USUAL.policy(), policy -> policy.choice(Policy.class)),
                site.get("noticeMinutes")
                        .or(USUAL.notice(), notice -> Duration.ofMinutes(notice.integer(0, WEEK_MINUTES))),
                site.get("noShowMinutes").orNull(patience -> Duration.ofMinutes(patience.integer(1, WEEK_MINUTES))),
                site.get("planningHours")
                        .orNull(window -> Duration.ofHours(window.integer(1, 24 * Limits.BOOKING_DAYS))),
                site.get("renamedDoors").orForeign(Map.of(), SettingsJson::renamedDoors),
                site.get(ColumnChoicesJson.FIELD).orForeign(List.of(), ColumnChoicesJson::read),
                steadiness(site),
                LatenessJson.readSite(site),
                site.get("trialArms").orForeign(USUAL.trialArms(), SettingsJson::trialArms));
    }

    private static List<Strategy> trialArms(Field list) {
        List<Strategy> arms = list.list(Strategy.WAYS.size(), arm -> arm.choice(Strategy.WAYS));
        if (Set.copyOf(arms).size() < 2) {
            throw list.fault("a trial needs two or three of integrated, sequential and fcfs");
        }
        return arms;
    }

    private static Steadiness steadiness(Field site) {
        return new Steadiness(
                site.get("settleSeconds")
                        .orForeign(Steadiness.DEFAULT.settleTime(), time -> Duration.ofSeconds(time.integer(0, 3600))),
                site.get("calmHours")
                        .orForeign(
                                Steadiness.DEFAULT.calmTime(),
                                time -> Duration.ofHours(time.integer(0, 24 * Limits.BOOKING_DAYS))));
    }

    private static Map<String, String> renamedDoors(Field names) {
        if (names.object().size() > Limits.DOORS) {
            throw names.fault("has " + names.object().size() + " entries, and the limit is " + Limits.DOORS);
        }
        Map<String, String> renamed = new HashMap<>();
        names.object()
                .fieldNames()
                .forEachRemaining(
                        former -> renamed.put(former, names.get(former).id()));
        return renamed;
    }

    private static Duration solveTime(Field seconds) {
        Duration time = Duration.ofMillis(
                seconds.decimal(0, Limits.SOLVE_SECONDS).movePointRight(3).longValue());
        if (time.toMillis() < 100) {
            throw seconds.fault("must be at least 0.1, but is " + seconds.shown());
        }
        return time;
    }

    /** Empty for the default settings. */
    static ObjectNode write(LiveSettings live) {
        ObjectNode json = Json.object();
        if (!live.withColumnChoices(List.of())
                .withPunctuality(Punctuality.UNSTATED)
                .equals(USUAL)) {
            json.put("clock", Words.of(live.clock()))
                    .put(
                            "solveSeconds",
                            Decimals.normal(BigDecimal.valueOf(live.solveTime().toMillis(), 3)))
                    .put("progress", Words.of(live.progress()))
                    .put("policy", Words.of(live.policy()))
                    .put("noticeMinutes", live.notice().toMinutes());
        }
        if (live.noShowAfter() != null) {
            json.put("noShowMinutes", live.noShowAfter().toMinutes());
        }
        if (live.planningWindow() != null) {
            json.put("planningHours", live.planningWindow().toHours());
        }
        if (!live.steadiness().equals(Steadiness.DEFAULT)) {
            json.put("settleSeconds", live.steadiness().settleTime().toSeconds())
                    .put("calmHours", live.steadiness().calmTime().toHours());
        }
        if (!live.trialArms().equals(USUAL.trialArms())) {
            json.set(
                    "trialArms",
                    Json.texts(live.trialArms().stream().map(Words::of).toList()));
        }
        if (!live.renamedDoors().isEmpty()) {
            live.renamedDoors().forEach(json.putObject("renamedDoors")::put);
        }
        if (!live.columnChoices().isEmpty()) {
            json.setAll(ColumnChoicesJson.write(live.columnChoices()));
        }
        return json.setAll(LatenessJson.write(live.punctuality()));
    }
}
