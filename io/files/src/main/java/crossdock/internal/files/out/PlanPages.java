package crossdock.internal.files.out;

import crossdock.internal.files.out.Page.Entry;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans as tables, in the site's local time. Users' formulas count on each column's place, so a new one goes last. */
public final class PlanPages {
    private static final List<Entry<Plan.Visit>> STAYS = List.of(
            new Entry<>("Truck", visit -> visit.stay().truck()),
            new Entry<>("Direction", visit -> Words.of(visit.direction())),
            new Entry<>("Door", visit -> visit.stay().door()),
            new Entry<>("Start", visit -> visit.stay().start()),
            new Entry<>("End", visit -> visit.stay().end()),
            new Entry<>("Delay periods", Plan.Visit::delayPeriods),
            new Entry<>("Carrier", Plan.Visit::carrier),
            new Entry<>("Reference", Plan.Visit::reference),
            new Entry<>("Appointment", Plan.Visit::appointment),
            new Entry<>(
                    "Departure",
                    visit -> Objects.requireNonNullElse(
                            visit.actuals().departedAt(), visit.stay().end())),
            ofDetention("Free until", Plan.Detention::freeUntil),
            ofDetention("Detention minutes", Plan.Detention::minutes),
            ofDetention("Detention cost", Plan.Detention::cost),
            ofWork("Workers", Plan.Work::workers),
            ofWork("Work from", work -> work.span().from()),
            ofWork("Work until", work -> work.span().until()),
            ofLoading(
                    "Destinations", loading -> String.join(", ", loading.haul().destinations())),
            ofLoading("Units", Plan.Loading::units),
            ofLoading("Capacity", loading -> loading.haul().capacity()),
            ofLoading("After", loading -> loading.haul().after()),
            ofLoading("Shunt cost", Plan.Loading::shunt));

    private static final List<Entry<Plan.TimedMove>> MOVES = List.of(
            new Entry<>("Docks at", Plan.TimedMove::docksAt),
            new Entry<>("From", timed -> timed.move().from()),
            new Entry<>("From door", timed -> timed.move().fromDoor()),
            new Entry<>("To", timed -> timed.move().to()),
            new Entry<>("To door", timed -> timed.move().toDoor()),
            new Entry<>("Units", timed -> timed.move().units()),
            new Entry<>("Route", timed -> Words.of(timed.move().route())),
            new Entry<>("Reason", timed -> timed.move().reason()),
            new Entry<>("Destination", timed -> timed.move().destination()),
            new Entry<>(
                    "Hold",
                    timed -> timed.move().hold() == null
                            ? null
                            : Words.of(timed.move().hold())));

    private static final List<Entry<DestinationTotals>> DESTINATIONS = List.of(
            new Entry<>("Destination", DestinationTotals::destination),
            new Entry<>("Units", DestinationTotals::units),
            new Entry<>("Direct", DestinationTotals::direct),
            new Entry<>("Through storage", DestinationTotals::stored),
            new Entry<>("Without a truck", DestinationTotals::withoutTruck),
            new Entry<>("Trucks", totals -> totals.trucks().size()),
            new Entry<>("First trucks", totals -> Words.some(totals.trucks())));

    /** The parts of the cost that follow the summary's total. */
    private static final int LEADING_PARTS = CostPart.ALL.indexOf(CostPart.CHANGE) + 1;

    /** Those that come before its peaks. The others end its row. */
    private static final int PARTS_BEFORE_PEAKS = CostPart.ALL.indexOf(CostPart.OVERFLOW) + 1;

    private PlanPages() {}

    /** A summary, which may be the only sign of a truck without a stay, and each plan with its moves and workload. */
    public static List<Page> workbook(List<Plan> plans) {
        List<Page> pages = new ArrayList<>();
        for (Plan plan : plans) {
            String prefix = plans.size() == 1 ? "" : Words.of(plan.strategy()) + " ";
            Stream<Page> ifAny = Stream.of(
                            remarks(plan),
                            WorkloadPages.hours(plan),
                            WorkloadPages.shortages(plan),
                            WorkloadPages.leftBehind(plan),
                            Page.of("Destinations", plan.zone(), DESTINATIONS, DestinationTotals.of(plan)))
                    .filter(page -> !page.rows().isEmpty());
            Stream.concat(Stream.of(stays(plan), moves(plan)), ifAny)
                    .forEach(page ->
                            pages.add(new Page(prefix + page.name(), page.zone(), page.headings(), page.rows())));
        }
        pages.add(plans.size() == 1 ? 2 : 0, summary(plans));
        return pages;
    }

    public static Page stays(Plan plan) {
        return Page.of("Plan", plan.zone(), STAYS, plan.content().visits());
    }

    private static Entry<Plan.Visit> ofDetention(String heading, Function<Plan.Detention, Object> part) {
        return new Entry<>(heading, visit -> visit.detention() == null ? null : part.apply(visit.detention()));
    }

    private static Entry<Plan.Visit> ofWork(String heading, Function<Plan.Work, Object> part) {
        return new Entry<>(heading, visit -> visit.work() == null ? null : part.apply(visit.work()));
    }

    private static Entry<Plan.Visit> ofLoading(String heading, Function<Plan.Loading, @Nullable Object> part) {
        return new Entry<>(heading, visit -> visit.loading() == null ? null : part.apply(visit.loading()));
    }

    public static Page moves(Plan plan) {
        return Page.of("Moves", plan.zone(), MOVES, plan.timedMoves());
    }

    /** One row for each plan. */
    public static Page summary(List<Plan> plans) {
        List<Entry<Plan>> columns = new ArrayList<>(List.of(
                new Entry<>("Site", Plan::site),
                new Entry<>("Time zone", plan -> plan.zone().getId()),
                new Entry<>("Strategy", plan -> Words.of(plan.strategy())),
                new Entry<>("Status", plan -> plan.proof().optimal() ? "optimal" : "feasible"),
                new Entry<>("Total", plan -> plan.content().cost().total())));
        CostPart.ALL.subList(0, LEADING_PARTS).forEach(part -> columns.add(ofCost(part)));
        columns.add(new Entry<>("Overrun periods", plan -> plan.content().overrunPeriods()));
        columns.add(new Entry<>("Lower bound", plan -> plan.proof().lowerBound()));
        columns.add(new Entry<>("Period minutes", plan -> plan.content().units().periodMinutes()));
        columns.add(new Entry<>("Currency", plan -> plan.content().units().currency()));
        CostPart.ALL.subList(LEADING_PARTS, PARTS_BEFORE_PEAKS).forEach(part -> columns.add(ofCost(part)));
        columns.add(ofPeak("Peak workers", Resource.CREW));
        columns.add(ofPeak("Peak floor units", Resource.FLOOR));
        CostPart.ALL.stream().skip(PARTS_BEFORE_PEAKS).forEach(part -> columns.add(ofCost(part)));
        return Page.of("Summary", plans.get(0).zone(), columns, plans);
    }

    private static Entry<Plan> ofCost(CostPart part) {
        return new Entry<>(part.heading(), plan -> plan.content().cost().get(part));
    }

    private static Entry<Plan> ofPeak(String heading, Resource resource) {
        return new Entry<>(
                heading, plan -> Peak.of(plan, resource).map(Peak::amount).orElse(null));
    }

    public static Page remarks(Plan plan) {
        Plan.Content content = plan.content();
        List<List<Object>> rows = new ArrayList<>();
        content.unplanned().forEach(each -> rows.add(List.of("unplanned", each.truck(), each.reason())));
        content.overruns().forEach(each -> rows.add(List.of("overrun", each.truck(), each.reason())));
        content.late().forEach(each -> rows.add(List.of("late", each.truck(), each.reason())));
        content.missed()
                .forEach(each -> rows.add(
                        each.to() != null
                                ? List.of("missed load", each.from(), each.reason())
                                : List.of(
                                        "no truck",
                                        each.from(),
                                        Words.count(each.units(), "unit") + " for " + each.target() + ": "
                                                + each.reason())));
        content.waiting().forEach(truck -> rows.add(List.of("waiting", truck, "it comes after the planning window")));
        content.warnings().forEach(warning -> rows.add(List.of("warning", "", warning)));
        return new Page("Remarks", plan.zone(), List.of("Kind", "About", "Remark"), rows);
    }
}
