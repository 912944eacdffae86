package crossdock.internal.gateway.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Bound;
import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.RoundJson;
import crossdock.internal.live.CapacityLog;
import crossdock.internal.live.DayUse;
import crossdock.internal.live.DoorLog;
import crossdock.internal.live.EventsClock;
import crossdock.internal.live.Farewell;
import crossdock.internal.live.Herald;
import crossdock.internal.live.Leftovers;
import crossdock.internal.live.LongRounds;
import crossdock.internal.live.PendingStays;
import crossdock.internal.live.PlanChange;
import crossdock.internal.live.Probes;
import crossdock.internal.live.SeenEvent;
import crossdock.internal.live.SettledLoad;
import crossdock.internal.live.Shipment;
import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.LastRound;
import crossdock.internal.live.SiteStore.Planned;
import crossdock.internal.live.Superseded;
import crossdock.internal.live.Trial;
import crossdock.internal.live.TruckEvents;
import crossdock.internal.live.Unloadings;
import crossdock.internal.live.Unrest;
import crossdock.internal.live.VisitRecorder;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.Standby;
import crossdock.internal.live.visits.VisitDay;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Strategy;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The stored form of each value. */
final class Codecs {
    private static final Map<Class<?>, Codec<?>> BY_TYPE = Map.ofEntries(
            bound(Head.class),
            bound(LastRound.class),
            bound(Unrest.class),
            bound(Trial.class),
            bound(VisitDay.class),
            bound(VisitRecorder.Recorded.class),
            bound(LongRounds.State.class),
            bound(Probes.Probe.class),
            bound(DayTotals.class),
            bound(Input.class),
            bound(Herald.Calls.class),
            bound(Webhook.All.class),
            bound(DriverLinks.class),
            bound(Break.class),
            bound(StoredSite.FirstSource.class),
            bound(StoredSite.Unparking.class),
            bound(EventsClock.Moment.class),
            bound(PlanChange.class),
            bound(PendingStays.class),
            bound(Farewell.class),
            bound(Farewell.Group.class),
            bound(SettledLoad.class),
            bound(Leftovers.class),
            bound(DayUse.class),
            bound(Unloadings.class),
            bound(Shipment.Recent.class),
            entry(Planned.class, Bound::record, Codecs::planned),
            entry(Instant.class, at -> Json.record().put("at", at.toString()), json -> time(json.get("at"))),
            entry(DoorPlan.class, DoorPlanJson::write, DoorPlanJson::read),
            entry(Request.class, RoundJson::write, RoundJson::readRequest),
            entry(Candidate.class, RoundJson::write, RoundJson::readCandidate),
            entry(Standby.class, standby -> Json.record().setAll(RoundJson.write(standby)), RoundJson::readStandby),
            Map.entry(SeenEvent.class, EventCodecs.SEEN),
            Map.entry(Superseded.Entry.class, EventCodecs.SUPERSEDED),
            Map.entry(Event.class, EventCodecs.CONFIGURATION),
            Map.entry(TruckEvents.class, EventCodecs.TRUCK_FILE),
            Map.entry(CapacityLog.class, EventCodecs.CAPACITY_LOG),
            Map.entry(DoorLog.class, EventCodecs.DOOR_LOG));

    private Codecs() {}

    @SuppressWarnings("unchecked") // Each codec is listed under its own type.
    static <T> Codec<T> of(Class<T> type) {
        return (Codec<T>) requireNonNull(BY_TYPE.get(type));
    }

    private static <T extends Record> Map.Entry<Class<T>, Codec<T>> bound(Class<T> type) {
        return entry(type, Bound::record, json -> Bound.read(json, type));
    }

    private static <T> Map.Entry<Class<T>, Codec<T>> entry(
            Class<T> type, Function<T, ObjectNode> writer, Function<Field, T> reader) {
        return Map.entry(type, new Codec<>(writer, reader));
    }

    /** The first release kept no notices and sent no views. Its sites are reviewed at once, so that each gets one. */
    private static Planned planned(Field json) {
        return json.get("notices").isPresent()
                ? Bound.read(json, Planned.class)
                : new Planned(
                        json.get("revision").count(),
                        Limits.FIRST_TIME,
                        json.get("path").orNull(path -> path.choice(Strategy.class)),
                        List.of());
    }

    static Instant time(Field field) {
        return Instant.parse(field.text());
    }
}
