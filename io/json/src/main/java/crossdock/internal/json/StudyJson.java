package crossdock.internal.json;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.studies.Study;
import crossdock.internal.model.studies.WhatIf;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** A study on its way from the board to a solver, and what the board says of it. */
public final class StudyJson {
    private static final int MOST_NEW_DOORS = 20;

    private StudyJson() {}

    /** Refuses days that give the study nothing to work on. */
    public static Study checked(Study study) {
        Problem days = study.days();
        List<Truck> bookings = days.trucks().stream()
                .map(truck -> truck.withNews(truck.appointment(), Pin.NONE, Actuals.NONE))
                .toList();
        ProblemData servable = new ProblemData(
                new Problem(days.site(), Problem.defaultStart(days.site(), bookings), null, bookings, null));
        if (servable.trucks() == 0) {
            throw new BadInput(
                    days.trucks().isEmpty()
                            ? "there is no truck on these days"
                            : "no truck can be served: "
                                    + servable.omissions().unplanned().get(0).reason());
        }
        boolean anyLeft = days.trucks().stream()
                .anyMatch(truck -> servable.truckIndex(truck.id()) != null
                        && truck.actuals().departedAt() != null);
        if (!anyLeft && (study.kind() == Study.Kind.REVIEW || Study.isLog(days))) {
            throw new BadInput(
                    "no truck has a time at which it left, so there is nothing to review. A gate log has columns such as Gate in, Door, Docked and Gate out");
        }
        return study;
    }

    /** The board's question, about these days. */
    public static Study read(Field question, Problem days) {
        Site site = days.site();
        return new Study(
                question.get("kind").choice(Study.Kind.class),
                days,
                question.get("whatIf").or(WhatIf.NOTHING, change -> whatIf(change, site)),
                question.get("wagePerHour").orNull(Field::price),
                question.get("growthPercent")
                        .or(Study.USUAL_GROWTH_PERCENT, percent -> percent.integer(1, Study.MOST_GROWTH_PERCENT)));
    }

    private static WhatIf whatIf(Field change, Site site) {
        Function<Field, String> door = field -> {
            if (!site.hasDoor(field.id())) {
                throw field.fault("the site has no door " + field.shown());
            }
            return field.id();
        };
        Map<Integer, Integer> workers = new TreeMap<>();
        change.get("workers")
                .orNull(list -> list.list(
                        Limits.SHIFTS,
                        entry -> requireNonNullElse(
                                workers.put(
                                        entry.get("shift")
                                                .integer(
                                                        0,
                                                        site.capacity().shifts().size() - 1),
                                        entry.get("workers").integer(0, Limits.WORKERS)),
                                0)));
        WhatIf whatIf = new WhatIf(
                change.get("flexible").or(List.of(), list -> list.list(Limits.DOORS, door)),
                change.get("moreDoors")
                        .or(List.of(), list -> list.list(MOST_NEW_DOORS, mode -> mode.choice(DoorMode.class))),
                change.get("withoutDoors").or(List.of(), list -> list.list(Limits.DOORS, door)),
                workers,
                change.get("floorUnits").orNull(units -> units.integer(0, Limits.FLOOR_UNITS)),
                change.get("growthPercent").or(0, percent -> percent.integer(0, Study.MOST_GROWTH_PERCENT)));
        if (whatIf.moreDoors().isEmpty()
                && Set.copyOf(whatIf.withoutDoors()).size() == site.doors().size()) {
            throw change.get("withoutDoors").fault("at least one door must be left");
        }
        if (whatIf.floorUnits() != null && site.prices().work().overflowPerUnitHour() == null) {
            throw change.get("floorUnits").fault("a limit on the floor needs the site's price of overflow");
        }
        return whatIf;
    }

    /** A log's actual times stand apart, as they need not keep to the rules of a truck's. */
    public static ObjectNode write(JsonNode question, Problem days) {
        ObjectNode json = Json.object().set("question", question);
        json.set(
                "days",
                ProblemJson.write(new Problem(
                        days.site(),
                        days.start(),
                        days.end(),
                        days.trucks().stream()
                                .map(truck -> truck.withNews(truck.arrival(), truck.pin(), Actuals.NONE))
                                .toList(),
                        null)));
        return json.set("actuals", Json.array(days.trucks(), truck -> Bound.write(truck.actuals())));
    }

    public static Study read(Field record) {
        Problem days = ProblemJson.read(record.get("days"));
        Iterator<Actuals> actuals = record.get("actuals")
                .list(each -> Bound.read(each, Actuals.class))
                .iterator();
        return read(
                record.get("question"),
                days.with(
                        days.site(),
                        days.trucks().stream()
                                .map(truck -> truck.withNews(truck.arrival(), truck.pin(), actuals.next()))
                                .toList()));
    }
}
