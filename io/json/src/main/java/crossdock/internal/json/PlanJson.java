package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Span;
import crossdock.internal.model.Stages;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A plan, as the command line prints it and as records carry it. */
public final class PlanJson {
    private enum Status {
        OPTIMAL,
        FEASIBLE
    }

    private PlanJson() {}

    public static ObjectNode write(Plan plan) {
        Plan.Content content = plan.content();
        ObjectNode json = Json.object()
                .put("site", plan.site())
                .put("timeZone", plan.zone().getId())
                .put("strategy", Words.of(plan.strategy()));
        Json.putIfPresent(json, "periodMinutes", content.units().periodMinutes());
        Json.putIfPresent(json, "currency", content.units().currency());
        json.setAll(write(plan.proof()));
        json.put("gapPercent", plan.gapPercent());
        json.put("overrunPeriods", content.overrunPeriods()).set("cost", write(content.cost()));
        if (plan.stages() != null) {
            ObjectNode stages = json.putObject("stages");
            stages.set("schedule", write(plan.stages().schedule()));
            stages.set("assignment", write(plan.stages().assignment()));
        }
        json.set("assignments", Json.array(content.visits(), visit -> write(visit, plan.zone())));
        json.set("moves", Json.array(content.moves(), PlanJson::write));
        json.set("late", Bound.write(content.late()));
        json.set("missed", Bound.write(content.missed()));
        json.set("overruns", Json.array(content.overruns(), overrun -> write(overrun, plan.zone())));
        if (content.workload() != null) {
            WorkloadJson.write(json, content.workload(), plan.zone());
        }
        json.set("unplanned", Bound.write(content.unplanned()));
        json.set("waiting", Json.texts(content.waiting()));
        return json.set("warnings", Json.texts(content.warnings()));
    }

    static ObjectNode write(Proof proof) {
        return Json.object()
                .put("status", Words.of(proof.optimal() ? Status.OPTIMAL : Status.FEASIBLE))
                .put("lowerBound", proof.lowerBound());
    }

    public static ObjectNode write(Cost cost) {
        ObjectNode json = Json.object().put("total", cost.total());
        cost.parts().forEach((part, amount) -> json.put(Words.of(part), amount));
        return json;
    }

    private static ObjectNode write(Plan.Visit visit, ZoneId zone) {
        ObjectNode json = AssignmentJson.write(visit.stay(), visit.planned(), zone)
                .put("direction", Words.of(visit.direction()))
                .put("delayPeriods", visit.delayPeriods());
        Json.putIfPresent(json, "carrier", visit.carrier());
        Json.putIfPresent(json, "reference", visit.reference());
        AttributesJson.put(json, visit.attributes());
        Json.putIfPresent(json, "status", visit.status() == null ? null : Words.of(visit.status()));
        Json.putIfPresent(json, "appointment", visit.appointment(), zone);
        TruckJson.writeTimes(json, visit.actuals(), zone);
        Plan.Work work = visit.work();
        if (work != null) {
            json.put("workers", work.workers())
                    .put("workFrom", Json.time(work.span().from(), zone))
                    .put("workUntil", Json.time(work.span().until(), zone));
        }
        Plan.Detention detention = visit.detention();
        if (detention != null) {
            json.put("freeUntil", Json.time(detention.freeUntil(), zone))
                    .put("detentionMinutes", detention.minutes())
                    .put("detention", detention.cost());
        }
        Plan.Loading loading = visit.loading();
        if (loading != null) {
            FreightJson.write(json.put("units", loading.units()), loading.haul());
            Json.putIfPresent(json, "shunt", loading.shunt());
        }
        return visit.pinned() ? json.put("pinned", true) : json;
    }

    private static ObjectNode write(Plan.Move move) {
        ObjectNode json = Json.object().put("from", move.from());
        Json.putIfPresent(json, "to", move.to());
        Json.putIfPresent(json, "destination", move.destination());
        json.put("units", move.units()).put("route", Words.of(move.route())).put("fromDoor", move.fromDoor());
        Json.putIfPresent(json, "toDoor", move.toDoor());
        Json.putIfPresent(json, "hold", move.hold() == null ? null : Words.of(move.hold()));
        Json.putIfPresent(json, "reason", move.reason());
        Json.putIfPresent(json, "riskPercent", move.riskPercent());
        return json;
    }

    private static ObjectNode write(Plan.Overrun overrun, ZoneId zone) {
        ObjectNode json = Json.object().put("truck", overrun.truck()).put("periods", overrun.periods());
        if (overrun.when() != null) {
            json.setAll(HoursJson.write(overrun.when(), zone));
        }
        return json.put("reason", overrun.reason());
    }

    public static Plan read(Field plan) {
        ZoneId zone = SiteJson.zone(plan.get("timeZone"));
        UnaryOperator<Assignment> loaded = AssignmentJson.loading(plan);
        Plan.Content content = new Plan.Content(
                new Plan.Units(
                        plan.get("periodMinutes").orNull(minutes -> minutes.integer(1, Limits.PERIOD_MINUTES)),
                        plan.get("currency").orNull(Field::text)),
                plan.get("overrunPeriods").count(),
                cost(plan.get("cost")),
                plan.get("assignments").list(visit -> visit(visit, loaded, zone)),
                plan.get("moves").list(PlanJson::move),
                plan.get("late").or(List.of(), late -> late.list(truck -> Bound.read(truck, Plan.Late.class))),
                plan.get("missed").or(List.of(), missed -> missed.list(load -> Bound.read(load, Plan.Missed.class))),
                plan.get("overruns").list(PlanJson::overrun),
                plan.get("unplanned").list(truck -> Bound.read(truck, Plan.Unplanned.class)),
                plan.get("waiting").or(List.of(), waiting -> waiting.list(Field::id)),
                plan.get("warnings").list(Field::text),
                plan.get("workload").orNull(any -> WorkloadJson.read(plan, zone)));
        Stages stages = plan.get("stages")
                .orNull(both -> new Stages(proof(both.get("schedule")), proof(both.get("assignment"))));
        return new Plan(
                plan.get("site").id(), zone, plan.get("strategy").choice(Strategy.class), proof(plan), stages, content);
    }

    static Proof proof(Field json) {
        return new Proof(
                json.get("status").choice(Status.class) == Status.OPTIMAL,
                json.get("lowerBound").amount());
    }

    /** A stored cost lacks the parts that are newer than it. */
    static Cost cost(Field cost) {
        return Cost.of(part -> cost.get(Words.of(part)).or(BigDecimal.ZERO, Field::amount));
    }

    /** The total that a plan made elsewhere claims, if it claims one. */
    public static @Nullable BigDecimal statedTotal(Field plan) {
        Field cost = plan.get("cost");
        return cost.isPresent() ? cost.get("total").orNull(Field::amount) : null;
    }

    private static Plan.Visit visit(Field visit, UnaryOperator<Assignment> loaded, ZoneId zone) {
        return new Plan.Visit(
                loaded.apply(AssignmentJson.read(visit, zone)),
                visit.get("direction").choice(Direction.class),
                visit.get("delayPeriods").integer(0, Integer.MAX_VALUE),
                visit.get("carrier").orNull(Field::text),
                visit.get("reference").orNull(Field::text),
                AttributesJson.of(visit),
                visit.get("status").orNull(status -> status.choice(Plan.Status.class)),
                visit.get("pinned").or(false, Field::bool),
                TruckJson.readActuals(
                        visit,
                        zone,
                        visit.get("dockedAt").orNull(time -> visit.get("door").id())),
                AssignmentJson.readPlanned(visit, zone),
                visit.get("appointment").orNull(Field::instant),
                visit.get("freeUntil")
                        .orNull(time -> new Plan.Detention(
                                time.instant(),
                                visit.get("detentionMinutes").count(),
                                visit.get("detention").amount())),
                visit.get("workFrom")
                        .orNull(from -> new Plan.Work(
                                new Span(from.instant(), visit.get("workUntil").instant()),
                                visit.get("workers").integer(0, Limits.WORKERS_PER_TRUCK))),
                visit.get("units")
                        .orNull(units -> new Plan.Loading(
                                FreightJson.haul(visit),
                                units.count(),
                                visit.get("shunt").orNull(Field::amount))));
    }

    private static Plan.Move move(Field move) {
        return new Plan.Move(
                move.get("from").id(),
                move.get("to").orNull(Field::id),
                move.get("destination").orNull(Field::id),
                move.get("units").integer(1, Limits.FLOOR_UNITS),
                move.get("route").choice(Plan.Route.class),
                move.get("fromDoor").id(),
                move.get("toDoor").orNull(Field::id),
                move.get("hold").orNull(hold -> hold.choice(Plan.Hold.class)),
                move.get("reason").orNull(Field::text),
                move.get("riskPercent").orNull(risk -> risk.integer(0, 100)));
    }

    private static Plan.Overrun overrun(Field overrun) {
        return new Plan.Overrun(
                overrun.get("truck").id(),
                overrun.get("periods").integer(0, Integer.MAX_VALUE),
                overrun.get("reason").text(),
                overrun.get("from")
                        .orNull(from ->
                                new Span(from.instant(), overrun.get("until").instant())));
    }
}
