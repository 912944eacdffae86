package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.live.visits.VisitNews;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Words;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A truck's visit: the truck's own fields, and what became of it. It is also a record of {@code crossdock.visits}. */
public final class VisitJson {
    private static final String WITHDRAWN = "withdrawn";

    /** A record of the topic. It has no visit if it withdraws one. */
    public record Entry(TruckVisit.Key key, @Nullable TruckVisit visit) {}

    private VisitJson() {}

    public static List<ObjectNode> records(VisitNews news) {
        Function<String, ObjectNode> head = id -> Json.record()
                .put("siteId", news.day().siteId())
                // These come first, so that a search can pass over a record without parsing it.
                .put("id", id)
                .put("date", news.day().date().toString())
                .put("recordedAt", news.day().last().toString());
        return Stream.concat(
                        news.withdrawn().stream()
                                .map(key -> head.apply(key.truckId())
                                        .put("appointment", Json.time(key.appointment(), news.zone()))
                                        .put("status", WITHDRAWN)),
                        news.visits().stream()
                                .map(visit ->
                                        head.apply(visit.truck().id()).<ObjectNode>setAll(write(visit, news.zone()))))
                .toList();
    }

    public static ObjectNode write(TruckVisit visit, ZoneId zone) {
        ObjectNode json = Json.object()
                .put("id", visit.truck().id())
                .put("date", visit.date().toString())
                .put("status", Words.of(visit.status()))
                .put("appointment", Json.time(visit.truck().appointment(), zone));
        json.setAll(TruckJson.write(visit.truck(), zone));
        Optional.ofNullable(visit.stay()).ifPresent(stay -> json.set("stay", AssignmentJson.write(stay, zone)));
        Optional.ofNullable(visit.planned()).ifPresent(stay -> json.set("planned", AssignmentJson.write(stay, zone)));
        Optional.ofNullable(visit.work()).ifPresent(work -> json.set("work", Bound.write(work)));
        Optional.ofNullable(visit.detention())
                .ifPresent(owed -> json.set(
                        "detention",
                        ((ObjectNode) Bound.write(owed))
                                .put("clockFrom", Json.time(owed.clockFrom(), zone))
                                .put("freeUntil", Json.time(owed.freeUntil(), zone))));
        json.set("moves", Json.array(visit.moves(), Bound::write));
        return json.set("cost", PlanJson.write(visit.cost()));
    }

    public static Entry read(byte[] record) {
        Field json = Field.ofRecord(record);
        TruckVisit.Key key =
                new TruckVisit.Key(json.get("id").id(), json.get("appointment").instant());
        Function<Field, Assignment> stay = field -> AssignmentJson.read(field, ZoneOffset.UTC);
        return new Entry(
                key,
                json.get("status").text().equals(WITHDRAWN)
                        ? null
                        : new TruckVisit(
                                LocalDate.parse(json.get("date").text()),
                                json.get("status").choice(TruckVisit.Status.class),
                                TruckJson.read(json, null),
                                json.get("stay").orNull(stay),
                                json.get("planned").orNull(stay),
                                json.get("work").orNull(work -> Bound.read(work, TruckVisit.Work.class)),
                                json.get("detention").orNull(VisitJson::detention),
                                json.get("moves").list(move -> Bound.read(move, TruckVisit.Move.class)),
                                PlanJson.cost(json.get("cost"))));
    }

    private static TruckVisit.Detention detention(Field json) {
        return new TruckVisit.Detention(
                json.get("clockFrom").instant(),
                json.get("freeUntil").instant(),
                json.get("minutes").count(),
                json.get("perHour").amount(),
                json.get("cost").amount());
    }
}
