package crossdock.internal.gateway.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.DayTotalsJson;
import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.RoundJson;
import crossdock.internal.json.SiteJson;
import crossdock.internal.json.Source;
import crossdock.internal.live.DoorLog;
import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.LastRound;
import crossdock.internal.live.SiteStore.Notice;
import crossdock.internal.live.SiteStore.Planned;
import crossdock.internal.live.SiteStore.Timing;
import crossdock.internal.live.TruckEvents;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.Standby;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Limits;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The stored form of each value. Field names are spelt out, so that renaming code cannot change them. */
final class Codecs {
    private static final Codec<Head> HEAD = new Codec<>(
            head -> Json.record()
                    .put("revision", head.revision())
                    .put("newestAt", head.newestAt().toString())
                    .put("trucks", head.trucks())
                    .put("loads", head.loads())
                    .set("timing", write(head.timing())),
            json -> new Head(
                    json.get("revision").count(),
                    time(json.get("newestAt")),
                    size(json.get("trucks")),
                    size(json.get("loads")),
                    json.get("timing").orNull(Codecs::timing)));

    private static final Codec<Instant> SEEN = new Codec<>(Codecs::asOf, json -> time(json.get("at")));

    private static final Codec<Planned> PLANNED = new Codec<>(
            planned -> Json.record()
                    .put("revision", planned.revision())
                    .put("reviewAt", text(planned.reviewAt()))
                    .put("path", planned.path() == null ? null : Words.of(planned.path()))
                    .set(
                            "notices",
                            Json.array(
                                    planned.notices(),
                                    notice -> Json.object()
                                            .put("text", notice.text())
                                            .put("until", notice.until().toString()))),
            Codecs::planned);

    private static final Codec<LastRound> LAST_ROUND = new Codec<>(
            round -> Json.record()
                    .put("round", round.number())
                    .put("revision", round.revision())
                    .put("open", round.open())
                    .put("dueAt", text(round.dueAt())),
            json -> new LastRound(
                    json.get("round").count(),
                    json.get("revision").count(),
                    json.get("open").bool(),
                    json.get("dueAt").orNull(Codecs::time)));

    private static final Codec<DoorPlan> PLAN = new Codec<>(DoorPlanJson::write, DoorPlanJson::read);
    private static final Codec<Request> REQUEST = new Codec<>(RoundJson::write, RoundJson::readRequest);
    private static final Codec<Candidate> CANDIDATE = new Codec<>(RoundJson::write, RoundJson::readCandidate);

    private static final Codec<Input> PARKED = new Codec<>(
            input -> asOf(input.sent())
                    .put("inputBase64", Base64.getEncoder().encodeToString(input.bytes()))
                    .put("by", input.by())
                    .set("source", input.source().write()),
            json -> new Input(
                    Base64.getDecoder().decode(json.get("inputBase64").text()),
                    Source.read(json.get("source")),
                    time(json.get("at")),
                    json.get("by").orNull(Field::text)));

    private static final Map<Class<?>, Codec<?>> BY_TYPE = Map.ofEntries(
            Map.entry(Head.class, HEAD),
            Map.entry(Event.class, EventCodecs.CONFIGURATION),
            Map.entry(TruckEvents.class, EventCodecs.TRUCK_FILE),
            Map.entry(DoorLog.class, EventCodecs.DOOR_LOG),
            Map.entry(Instant.class, SEEN),
            Map.entry(Planned.class, PLANNED),
            Map.entry(LastRound.class, LAST_ROUND),
            Map.entry(DoorPlan.class, PLAN),
            Map.entry(Request.class, REQUEST),
            Map.entry(Candidate.class, CANDIDATE),
            Map.entry(
                    Standby.class,
                    new Codec<Standby>(
                            standby -> Json.record().setAll(RoundJson.write(standby)), RoundJson::readStandby)),
            Map.entry(DayTotals.class, new Codec<DayTotals>(DayTotalsJson::write, DayTotalsJson::read)),
            Map.entry(Input.class, PARKED));

    private Codecs() {}

    @SuppressWarnings("unchecked") // Each codec is listed under its own type.
    static <T> Codec<T> of(Class<T> type) {
        return (Codec<T>) requireNonNull(BY_TYPE.get(type));
    }

    private static @Nullable ObjectNode write(@Nullable Timing timing) {
        return timing == null
                ? null
                : Json.object()
                        .put("timeZone", timing.zone().getId())
                        .put("periodAnchor", timing.grid().origin().toString())
                        .put("periodMinutes", timing.grid().periodMinutes())
                        .put("clock", Words.of(timing.clock()));
    }

    /** The first release kept no notices and sent no views. Its sites are reviewed at once, so that each gets one. */
    private static Planned planned(Field json) {
        Field notices = json.get("notices");
        return new Planned(
                json.get("revision").count(),
                notices.isPresent() ? json.get("reviewAt").orNull(Codecs::time) : Limits.FIRST_TIME,
                json.get("path").orNull(path -> path.choice(Strategy.class)),
                notices.or(
                        List.of(),
                        list -> list.list(
                                notice -> new Notice(notice.get("text").text(), time(notice.get("until"))))));
    }

    private static Timing timing(Field json) {
        return new Timing(
                SiteJson.zone(json.get("timeZone")),
                new Grid(time(json.get("periodAnchor")), size(json.get("periodMinutes"))),
                json.get("clock").choice(SiteClock.class));
    }

    private static ObjectNode asOf(Instant at) {
        return Json.record().put("at", at.toString());
    }

    private static @Nullable String text(@Nullable Instant time) {
        return time == null ? null : time.toString();
    }

    static Instant time(Field field) {
        return Instant.parse(field.text());
    }

    private static int size(Field field) {
        return field.integer(0, Integer.MAX_VALUE);
    }
}
