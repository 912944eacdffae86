package crossdock.internal.files.out;

import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Plans as tables, in the site's local time. */
public final class PlanPages {
    private PlanPages() {}

    /** A summary, which may be the only sign of a truck without a stay, and each plan with its moves. */
    public static List<Page> workbook(List<Plan> plans) {
        List<Page> pages = new ArrayList<>();
        for (Plan plan : plans) {
            String prefix = plans.size() == 1 ? "" : Words.of(plan.strategy()) + " ";
            Stream.of(stays(plan), moves(plan), remarks(plan))
                    .filter(page -> !page.rows().isEmpty() || !page.name().equals("Remarks"))
                    .forEach(page ->
                            pages.add(new Page(prefix + page.name(), page.zone(), page.headings(), page.rows())));
        }
        pages.add(plans.size() == 1 ? 2 : 0, summary(plans));
        return pages;
    }

    public static Page stays(Plan plan) {
        return new Page(
                "Plan",
                plan.zone(),
                List.of("Truck", "Direction", "Door", "Start", "End", "Delay periods", "Carrier", "Reference"),
                plan.content().visits().stream()
                        .map(visit -> List.<Object>of(
                                visit.stay().truck(),
                                Words.of(visit.direction()),
                                visit.stay().door(),
                                visit.stay().start(),
                                visit.stay().end(),
                                visit.delayPeriods(),
                                Objects.toString(visit.carrier(), ""),
                                Objects.toString(visit.reference(), "")))
                        .toList());
    }

    public static Page moves(Plan plan) {
        return new Page(
                "Moves",
                plan.zone(),
                List.of("Docks at", "From", "From door", "To", "To door", "Units", "Route", "Reason"),
                plan.timedMoves().stream()
                        .map(timed -> {
                            Plan.Move move = timed.move();
                            return List.<Object>of(
                                    timed.docksAt(),
                                    move.from(),
                                    move.fromDoor(),
                                    move.to(),
                                    Objects.toString(move.toDoor(), ""),
                                    move.units(),
                                    move.direct() ? "direct" : "storage",
                                    Objects.toString(move.reason(), ""));
                        })
                        .toList());
    }

    /** One row for each plan. */
    public static Page summary(List<Plan> plans) {
        return new Page(
                "Summary",
                plans.get(0).zone(),
                List.of(
                        "Site",
                        "Time zone",
                        "Strategy",
                        "Status",
                        "Total",
                        "Travel",
                        "Storage",
                        "Delay",
                        "Missed",
                        "Change",
                        "Overrun periods",
                        "Lower bound"),
                plans.stream()
                        .map(plan -> {
                            Cost cost = plan.content().cost();
                            return List.<Object>of(
                                    plan.site(),
                                    plan.zone().getId(),
                                    Words.of(plan.strategy()),
                                    plan.proof().optimal() ? "optimal" : "feasible",
                                    cost.total(),
                                    cost.get(CostPart.TRAVEL),
                                    cost.get(CostPart.STORAGE),
                                    cost.get(CostPart.DELAY),
                                    cost.get(CostPart.MISSED),
                                    cost.get(CostPart.CHANGE),
                                    plan.content().overrunPeriods(),
                                    plan.proof().lowerBound());
                        })
                        .toList());
    }

    public static Page remarks(Plan plan) {
        Plan.Content content = plan.content();
        List<List<Object>> rows = new ArrayList<>();
        content.unplanned().forEach(each -> rows.add(List.of("unplanned", each.truck(), each.reason())));
        content.overruns().forEach(each -> rows.add(List.of("overrun", each.truck(), each.reason())));
        content.late().forEach(each -> rows.add(List.of("late", each.truck(), each.reason())));
        content.missed().forEach(each -> rows.add(List.of("missed load", each.from(), each.reason())));
        content.waiting().forEach(truck -> rows.add(List.of("waiting", truck, "it comes after the planning window")));
        content.warnings().forEach(warning -> rows.add(List.of("warning", "", warning)));
        return new Page("Remarks", plan.zone(), List.of("Kind", "About", "Remark"), rows);
    }
}
