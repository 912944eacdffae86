package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A record of {@code crossdock.door-plans}: a plan, with a few fields beside its own. */
public final class DoorPlanJson {
    private static final String DELETED_AT = "deletedAt";

    /** Enough of a record for the version and the field above, which come first. */
    private static final int HEAD_BYTES = 80;

    private DoorPlanJson() {}

    /** A deleted site's last record is a plan like any other, so that no subscriber meets a record without a value. */
    public static ObjectNode writeLast(DoorPlan empty, Instant wall) {
        return Json.record().put(DELETED_AT, wall.toString()).setAll(write(empty));
    }

    public static boolean isLast(byte[] record) {
        return Json.peek(Arrays.copyOf(record, Math.min(record.length, HEAD_BYTES)), DELETED_AT)
                .isPresent();
    }

    public static ObjectNode write(DoorPlan published) {
        ObjectNode json = Json.record()
                .put("siteId", published.plan().site())
                .put("revision", published.revision())
                .put("sequence", published.sequence());
        json.setAll(PlanJson.write(published.plan()));
        json.put("changeCost", published.changeCost())
                .put("settled", published.isSettled())
                .set("provisional", Json.texts(published.provisional()));
        Json.putIfPresent(
                json, "standsInFor", published.standsInFor() == null ? null : Words.of(published.standsInFor()));
        return json.set(
                "changes",
                Json.array(
                        published.changes(),
                        change -> write(change, published.plan().zone())));
    }

    private static ObjectNode write(DoorPlan.Change change, ZoneId zone) {
        ObjectNode json = Json.object().put("truck", change.truck()).put("shortNotice", change.shortNotice());
        json.set("before", change.before() == null ? null : AssignmentJson.write(change.before(), zone));
        json.set("after", change.after() == null ? null : AssignmentJson.write(change.after(), zone));
        return AttributesJson.put(json, change.attributes());
    }

    public static DoorPlan read(Field json) {
        Plan plan = PlanJson.read(json);
        Function<Field, Assignment> stay = field -> AssignmentJson.read(field, plan.zone());
        List<DoorPlan.Change> changes = json.get("changes")
                .list(change -> new DoorPlan.Change(
                        change.get("truck").id(),
                        change.get("before").orNull(stay),
                        change.get("after").orNull(stay),
                        change.get("shortNotice").or(false, Field::bool),
                        AttributesJson.of(change)));
        return new DoorPlan(
                json.get("revision").count(),
                json.get("sequence").count(),
                plan,
                changes,
                json.get("changeCost").or(BigDecimal.ZERO, Field::amount),
                json.get("standsInFor").orNull(path -> path.choice(Strategy.class)),
                json.get("provisional").or(awaitingSearch(plan, changes), ids -> Set.copyOf(ids.list(Field::id))));
    }

    /** Of a stored plan that does not say what is provisional: the trucks that a repair has just placed. */
    private static Set<String> awaitingSearch(Plan plan, List<DoorPlan.Change> changes) {
        return changes.stream()
                .filter(change -> plan.strategy() == Strategy.REPAIR && change.after() != null)
                .map(DoorPlan.Change::truck)
                .collect(Collectors.toSet());
    }
}
