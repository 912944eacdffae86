package crossdock.internal.cli.text;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan for a dispatcher: the stays in order of time, then the cost, then what needs attention. */
public final class PlanTable {
    private static final DateTimeFormatter DAY_AND_TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT);

    private PlanTable() {}

    public static String of(Plan plan) {
        Plan.Content content = plan.content();
        Cost cost = content.cost();
        List<String> lines = new ArrayList<>();
        lines.add(stays(plan));
        FreightLines.table(plan).ifPresent(lines::add);
        lines.add("Site %s, %s plan, times in %s".formatted(plan.site(), Words.of(plan.strategy()), plan.zone()));
        lines.add(sum(cost, content.units().currency()));
        lines.add("Status: " + status(plan.proof(), cost.total()));
        if (plan.stages() != null) {
            boolean plain = CostPart.ALL.stream()
                    .allMatch(part -> part.isAlwaysPriced() || cost.get(part).signum() == 0);
            lines.add("  schedule (" + (plain ? "storage + delay" : "all but travel") + "): "
                    + status(plan.stages().schedule(), cost.total().subtract(cost.get(CostPart.TRAVEL))));
            lines.add("  assignment (travel" + (cost.get(CostPart.CHANGE).signum() == 0 ? "" : " + change") + "): "
                    + status(
                            plan.stages().assignment(),
                            cost.get(CostPart.TRAVEL).add(cost.get(CostPart.CHANGE))));
        }
        lines.addAll(WorkloadLines.peaks(plan));
        FreightLines.stock(plan).ifPresent(lines::add);
        Set<String> overrunning =
                content.overruns().stream().map(Plan.Overrun::truck).collect(Collectors.toSet());
        if (content.overrunPeriods() > 0) {
            boolean rounded = content.late().stream()
                    .filter(late -> overrunning.contains(late.truck()))
                    .allMatch(late -> late.fitsPeriodMinutes() != null);
            lines.add((rounded ? "Late through rounding" : "Overloaded") + ": trucks end "
                    + Words.count(content.overrunPeriods(), "period") + " past their deadlines in all");
        }
        content.overruns()
                .forEach(overrun -> lines.add("  %s, by %s: %s"
                        .formatted(overrun.truck(), Words.count(overrun.periods(), "period"), overrun.reason())));

        content.late().stream()
                .filter(late -> !overrunning.contains(late.truck()))
                .forEach(late -> lines.add("Late: %s, by %s: %s"
                        .formatted(late.truck(), Words.count(late.periods(), "period"), late.reason())));
        content.missed()
                .forEach(load -> lines.add("Left behind: %s from %s for %s: %s"
                        .formatted(Words.count(load.units(), "unit"), load.from(), load.target(), load.reason())));
        FreightLines.shortfall(plan).ifPresent(lines::add);
        atRisk(content).ifPresent(lines::add);
        lines.addAll(WorkloadLines.troubles(plan));
        if (!content.waiting().isEmpty()) {
            lines.add("After the planning window: " + Words.some(content.waiting()));
        }
        content.unplanned()
                .forEach(truck -> lines.add("Not planned: " + truck.truck() + ", because " + truck.reason()));
        content.warnings().forEach(warning -> lines.add("Warning: " + warning));
        return String.join("\n", lines) + "\n";
    }

    private static Optional<String> atRisk(Plan.Content content) {
        List<String> loads = content.moves().stream()
                .filter(move -> move.riskPercent() != null)
                .sorted(Comparator.comparingInt(move -> -requireNonNull(move.riskPercent())))
                .map(move -> "%s to %s (%s%%)".formatted(move.from(), move.to(), move.riskPercent()))
                .toList();
        return loads.isEmpty() ? Optional.empty() : Optional.of("At risk if a truck is late: " + Words.some(loads));
    }

    private static String sum(Cost cost, @Nullable String currency) {
        return "Cost " + Numbers.cost(cost.total()) + (currency == null ? "" : " " + currency) + " = "
                + CostPart.ALL.stream()
                        .filter(part -> part.isAlwaysPriced() || cost.get(part).signum() != 0)
                        .map(part -> part.label() + " " + Numbers.cost(cost.get(part)))
                        .collect(Collectors.joining(" + "));
    }

    private static String status(Proof proof, BigDecimal cost) {
        return proof.optimal()
                ? "optimal"
                : "feasible"
                        + Numbers.gap(cost, proof.lowerBound())
                                .map(gap -> ", lower bound " + Numbers.cost(proof.lowerBound()) + ", gap " + gap)
                                .orElse("");
    }

    private static String stays(Plan plan) {
        Map<String, Long> direct = new HashMap<>();
        Map<String, Long> stored = new HashMap<>();
        Map<String, Long> stock = new HashMap<>();
        for (Plan.Move move : plan.content().moves()) {
            Map<String, Long> units =
                    switch (move.route()) {
                        case DIRECT -> direct;
                        case STORAGE -> stored;
                        case STOCK -> stock;
                    };
            units.merge(move.from(), (long) move.units(), Long::sum);
            if (move.toDoor() != null) {
                units.merge(move.target(), (long) move.units(), Long::sum);
            }
        }
        Table table = new Table(
                9,
                "Start",
                "End",
                "Door",
                "Truck",
                "Direction",
                "Appointment",
                "Status",
                "Destinations",
                "Trailer of",
                "Load",
                "Units direct",
                "Units stored",
                "To stock",
                "Periods late",
                "Detention");
        for (Plan.Visit visit : plan.content().visits()) {
            Assignment stay = visit.stay();
            ZonedDateTime start = stay.start().atZone(plan.zone());
            ZonedDateTime end = stay.end().atZone(plan.zone());
            table.add(
                    DAY_AND_TIME.format(start),
                    time(end, start),
                    stay.door(),
                    stay.truck(),
                    Words.of(visit.direction()),
                    visit.appointment() == null ? "" : time(visit.appointment().atZone(plan.zone()), start),
                    progress(visit),
                    visit.loading() == null
                            ? ""
                            : Words.some(List.copyOf(visit.loading().haul().destinations())),
                    trailer(visit.loading()),
                    load(visit.loading()),
                    Numbers.count(direct.getOrDefault(stay.truck(), 0L)),
                    Numbers.count(stored.getOrDefault(stay.truck(), 0L)),
                    stock.isEmpty() ? "" : Numbers.count(stock.getOrDefault(stay.truck(), 0L)),
                    Numbers.count(visit.delayPeriods()),
                    detention(visit.detention()));
        }
        return table.render();
    }

    /** With its date only if that is not the start's. */
    private static String time(ZonedDateTime time, ZonedDateTime start) {
        return (start.toLocalDate().equals(time.toLocalDate()) ? TIME : DAY_AND_TIME).format(time);
    }

    private static String detention(Plan.@Nullable Detention detention) {
        if (detention == null) {
            return "";
        }
        return detention.minutes() == 0 ? "-" : Numbers.cost(detention.cost());
    }

    private static String load(Plan.@Nullable Loading loading) {
        if (loading == null) {
            return "";
        }
        Integer capacity = loading.haul().capacity();
        return loading.units() + (capacity == null ? "" : " of " + capacity);
    }

    private static String trailer(Plan.@Nullable Loading loading) {
        if (loading == null || loading.haul().after() == null) {
            return "";
        }
        return loading.haul().after() + (loading.shunt() == null ? "" : ", shunted");
    }

    private static String progress(Plan.Visit visit) {
        return Stream.concat(
                        Stream.ofNullable(visit.status()).map(Words::of),
                        Stream.ofNullable(visit.pinned() ? "pinned" : null))
                .collect(Collectors.joining(", "));
    }
}
