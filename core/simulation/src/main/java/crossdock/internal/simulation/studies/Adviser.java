package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.model.studies.Advice;
import crossdock.internal.model.studies.Scope;
import crossdock.internal.model.studies.Study;
import crossdock.internal.model.studies.WhatIf;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Plans a dock's own days under each change that a manager might make, and says what each is worth. */
final class Adviser {
    /** Each change is planned for all the days, so more trucks than these would take many minutes. */
    private static final int MOST_TRUCKS = 1_000;

    /** The doors that are recommended have this share of what any number in the order saves. */
    private static final double MOST_OF_THE_GAIN = 0.8;

    private final Study study;
    private final Workbench bench;
    private final Assumptions assumptions = new Assumptions();
    private final Trials trials;
    private final Site site;
    private final Scope scope;

    private Adviser(Study study, Workbench bench) {
        this.study = study;
        this.bench = bench;
        trials = new Trials(daysOf(study.days()), bench);
        site = study.days().site();
        scope = Scope.of(trials.days());
    }

    static Advice advise(Study study, Workbench bench) {
        bench.report("Planning the dock as it is", 0);
        Adviser adviser = new Adviser(study, bench);
        List<Advice.Curve> curves =
                study.kind() == Study.Kind.WHAT_IF ? List.of(adviser.whatIf()) : adviser.allCurves();
        return new Advice(adviser.scope, curves, adviser.assumptions.list());
    }

    private List<Advice.Curve> allCurves() {
        if (!trials.isSmall()) {
            assumptions.add(
                    "A small change is planned from the plan without it, which finds somewhat less than there is to gain.");
        }
        return Stream.of(List.of(flexibleDoors()), workers(), List.of(doors(), floor(), growth()))
                .flatMap(List::stream)
                .toList();
    }

    private Problem daysOf(Problem given) {
        Problem some = latestDays(given);
        if (Study.isLog(some)) {
            assumptions.add(
                    "Trucks come when they really did, and need their doors as long. Every plan knows that beforehand.");
            return GateLog.of(some, new Assumptions()).asItTurnedOut();
        }
        assumptions.add("Trucks come as they are expected.");
        List<Truck> trucks = some.trucks().stream()
                .map(truck -> truck.withNews(truck.arrival(), truck.pin(), Actuals.NONE)
                        .withHaul(truck.haul().withoutNews()))
                .toList();
        return new Problem(some.site(), some.start(), some.end(), trucks, null).withHandlingTimes();
    }

    private Problem latestDays(Problem all) {
        NavigableMap<LocalDate, Long> trucks = all.trucks().stream()
                .collect(Collectors.groupingBy(
                        truck -> all.site().dateAt(truck.appointment()), TreeMap::new, Collectors.counting()));
        LocalDate from = trucks.lastKey();
        long sum = 0;
        for (Map.Entry<LocalDate, Long> day : trucks.descendingMap().entrySet()) {
            if (sum >= MOST_TRUCKS / 2 && sum + day.getValue() > MOST_TRUCKS) {
                assumptions.add("Only the days from " + from + " on are planned, to keep the time in bounds.");
                break;
            }
            sum += day.getValue();
            from = day.getKey();
        }
        return Study.within(all, from, trucks.lastKey());
    }

    private Step asNow(int value) {
        return new Step("As now", value, trials.of(WhatIf.NOTHING));
    }

    private Advice.Curve whatIf() {
        WhatIf change = study.whatIf();
        Step now = asNow(0);
        bench.report("Planning the change", 0.5);
        BigDecimal wages = change.workers().isEmpty()
                ? BigDecimal.ZERO
                : new CrewAdvice(trials, study.wagePerHour(), assumptions).wagesOf(change);
        Step changed = new Step("With the change", 1, null, trials.inFull(change), wages);
        noteChanges(!change.moreDoors().isEmpty(), change.growthPercent() > 0);
        Series series = new Series(scope, List.of(now, changed), now);
        return series.curve(
                Advice.Question.WHAT_IF,
                "What if: " + Changes.describe(change, site),
                "The change " + series.effect(changed) + ".",
                null);
    }

    private void noteChanges(boolean newDoors, boolean growth) {
        if (newDoors) {
            assumptions.add("A new door lies beyond the most remote one. What it costs to build is not counted.");
        }
        if (growth) {
            assumptions.add("More trucks are copies of some that come, evenly through the days, with as many pallets.");
        }
    }

    private Advice.Curve flexibleDoors() {
        List<String> all = site.doors().stream()
                .filter(door -> door.mode() != DoorMode.FLEXIBLE)
                .map(Door::id)
                .toList();
        if (all.isEmpty()) {
            return remark(Advice.Question.FLEXIBLE_DOORS, "Flexible doors", "Every door is flexible already.");
        }
        List<String> order = DoorOrder.of(
                trials, bench, share -> bench.report("Choosing doors to make flexible", 0.1 + 0.25 * share));
        Step now = asNow(0);
        List<Step> steps = new ArrayList<>(List.of(now));
        for (int count = 1; count <= order.size(); count++) {
            String door = order.get(count - 1);
            steps.add(new Step(
                    (count == 1 ? "" : "and ") + door,
                    count,
                    door,
                    trials.of(WhatIf.ofFlexible(order.subList(0, count))),
                    BigDecimal.ZERO));
        }
        if (all.size() > order.size()) {
            trials.of(WhatIf.ofFlexible(all), WhatIf.ofFlexible(order));
            steps.add(new Step("All doors", all.size(), trials.inFull(WhatIf.ofFlexible(all))));
        }
        Series series = new Series(scope, steps, now);
        Step best = worthwhile(steps.subList(0, order.size() + 1), series);
        String finding = best.value() == 0
                ? "Making single doors flexible saves nothing beyond the search's noise."
                : "Make %s flexible%s: that %s."
                        .formatted(
                                String.join(", ", order.subList(0, best.value())),
                                best.value() > 1 ? ", in that order" : "",
                                series.effect(best));
        return series.curve(
                Advice.Question.FLEXIBLE_DOORS,
                "Flexible doors",
                finding
                        + (best.value() == all.size()
                                ? ""
                                : " Making every door flexible " + series.effect(steps.get(steps.size() - 1)) + "."),
                best.value() == 0 ? null : best);
    }

    private static Advice.Curve remark(Advice.Question question, String title, String finding) {
        return new Advice.Curve(question, title, finding, BigDecimal.ZERO, List.of());
    }

    /** The fewest doors that have most of the gain: in trucks served, or else in overrun, or else in cost. */
    private static Step worthwhile(List<Step> steps, Series series) {
        Step now = series.now();
        List<ToDoubleFunction<Step>> gains = List.of(
                step -> now.unserved() - step.unserved(),
                // The search finds a few periods more or less by luck.
                step -> 5 * (now.overrun() - step.overrun()) > now.overrun()
                        ? (double) (now.overrun() - step.overrun())
                        : 0,
                step -> series.isNoise(step, now) ? 0 : step.savingOver(now).doubleValue());
        for (ToDoubleFunction<Step> gain : gains) {
            double most = steps.stream().mapToDouble(gain).max().orElseThrow();
            if (most > 0) {
                return steps.stream()
                        .filter(step -> gain.applyAsDouble(step) >= MOST_OF_THE_GAIN * most)
                        .findFirst()
                        .orElseThrow();
            }
        }
        return now;
    }

    private List<Advice.Curve> workers() {
        bench.report("Sizing the shifts", 0.45);
        boolean assumed = site.capacity().shifts().isEmpty();
        CrewAdvice crew = new CrewAdvice(
                assumed
                        ? new Trials(
                                CrewAdvice.withShifts(trials.days(), asNow(0).plan(), study.wagePerHour(), assumptions),
                                bench)
                        : trials,
                study.wagePerHour(),
                assumptions);
        List<Integer> shifts = crew.shifts();
        return shifts.stream()
                .map(shift -> {
                    bench.report("Sizing the shifts", 0.5 + 0.12 * shifts.indexOf(shift) / shifts.size());
                    return crew.curve(shift, scope, assumed);
                })
                .toList();
    }

    private Advice.Curve doors() {
        bench.report("Pricing a door", 0.62);
        Step now = asNow(site.doors().size());
        String idlest = Collections.min(
                        site.doors(),
                        Comparator.comparingLong(door -> now.plan().assignments().stream()
                                .filter(stay -> stay.door().equals(door.id()))
                                .count()))
                .id();
        List<Step> oneMore = Stream.of(DoorMode.values())
                .map(mode -> new Step(
                        "One more " + Words.of(mode),
                        now.value() + 1,
                        trials.of(WhatIf.ofDoors(List.of(mode), List.of()))))
                .toList();
        List<Step> fewer = now.value() == 1
                ? List.of()
                : List.of(new Step(
                        "Without " + idlest, now.value() - 1, trials.of(WhatIf.ofDoors(List.of(), List.of(idlest)))));
        Step twoMore = new Step(
                "Two more flexible",
                now.value() + 2,
                trials.of(
                        WhatIf.ofDoors(List.of(DoorMode.FLEXIBLE, DoorMode.FLEXIBLE), List.of()),
                        WhatIf.ofDoors(List.of(DoorMode.FLEXIBLE), List.of())));
        Series series = new Series(
                scope,
                Stream.of(fewer, List.of(now), oneMore, List.of(twoMore))
                        .flatMap(List::stream)
                        .toList(),
                now);
        Step best = Collections.min(oneMore, Comparator.comparing(Step::plan, Trials.RANK));
        noteChanges(true, false);
        return series.curve(
                Advice.Question.DOORS,
                "A door more or less",
                (series.isNoise(best, now) && best.overrun() == now.overrun() ? "One more" : best.label()) + " door "
                        + series.effect(best) + "."
                        + (fewer.isEmpty()
                                ? ""
                                : " Doing without " + idlest + ", the least used, " + series.effect(fewer.get(0))
                                        + "."),
                null);
    }

    private Advice.Curve floor() {
        bench.report("Pricing the floor", 0.67);
        Integer units = site.capacity().floorUnits();
        Step now = asNow(requireNonNullElse(units, 0));
        long peak = now.workload().peakFloorUnits();
        if (units == null) {
            return remark(
                    Advice.Question.FLOOR,
                    "Floor",
                    "The site sets no limit on its floor. These days need room for " + Words.count(peak, "pallet")
                            + ".");
        }
        int quarter = Math.max(1, units == 0 ? (int) peak / 4 : units / 4);
        Series series = new Series(
                scope,
                IntStream.of(-1, 0, 1, 2, 4)
                        .map(quarters -> units + quarters * quarter)
                        .filter(size -> size >= 0)
                        .mapToObj(size -> size == units
                                ? now
                                : new Step(Words.count(size, "pallet"), size, trials.of(WhatIf.ofFloor(size))))
                        .toList(),
                now);
        Step more = series.steps().stream()
                .filter(step -> step.value() > units)
                .findFirst()
                .orElseThrow();
        return series.curve(
                Advice.Question.FLOOR,
                "Floor",
                "Room for %s in place of %d %s. At most %d lie there now."
                        .formatted(more.label(), units, series.effect(more), peak),
                null);
    }

    private Advice.Curve growth() {
        int asked = study.growthPercent();
        Step now = asNow(0);
        List<Step> steps = new ArrayList<>(List.of(now));
        for (int percent : IntStream.of((asked + 1) / 2, asked).distinct().toArray()) {
            bench.report("Adding trucks", 0.6 + 0.13 * steps.size());
            steps.add(new Step(percent + "% more", percent, trials.inFull(WhatIf.ofGrowth(percent))));
        }
        Step grown =
                steps.stream().filter(step -> step.value() == asked).findFirst().orElseThrow();
        noteChanges(false, true);
        Function<Step, String> each = step -> scope.money(step.total()
                .divide(
                        BigDecimal.valueOf(
                                Math.max(1, step.plan().content().visits().size())),
                        MathContext.DECIMAL64));
        Series series = new Series(scope, steps, now);
        return series.curve(
                Advice.Question.GROWTH,
                "More trucks",
                "Taking %d%% more trucks %s. A truck then costs %s in place of %s, and %d leave late in place of %d."
                        .formatted(
                                asked,
                                series.effect(grown),
                                each.apply(grown),
                                each.apply(now),
                                grown.plan().content().late().size(),
                                now.plan().content().late().size()),
                null);
    }
}
