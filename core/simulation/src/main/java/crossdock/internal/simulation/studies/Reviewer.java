package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.model.studies.Review;
import crossdock.internal.model.studies.Scope;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Sets what a gate log's days really cost beside what each strategy would have made of them. */
final class Reviewer {
    /** Two replays of one log can differ by about this much, so a smaller saving is not claimed. */
    private static final BigDecimal NOISE_PERCENT = BigDecimal.valueOf(3);

    private Reviewer() {}

    static Review review(Problem logged, Workbench bench) {
        Assumptions assumptions = new Assumptions();
        assumptions.add(
                "Each plan knows the bookings, and learns of an arrival or a long stay only when it happens. The dock follows it.");
        assumptions.add(
                "Plans are made in periods of %s. Their stays and the real ones are priced alike, by the minute."
                        .formatted(Words.count(logged.site().grid().periodMinutes(), "minute")));
        GateLog log = GateLog.of(logged, assumptions);
        Problem known = log.asItTurnedOut();
        MinutePrices prices = new MinutePrices(log);
        MinutePrices.Priced actual =
                prices.price(log.passages().stream().map(Passage::stay).toList());
        AtomicIntegerArray done = new AtomicIntegerArray(Strategy.WAYS.size());
        List<MinutePrices.Priced> replays = bench.each(
                Strategy.WAYS,
                strategy -> prices.price(new Replay(log, strategy, bench).run(trucks -> {
                    done.set(Strategy.WAYS.indexOf(strategy), trucks);
                    // The two paths take nearly all of the time.
                    bench.report(
                            "Replaying the days",
                            (0.45 * done.get(0) + 0.45 * done.get(1) + 0.1 * done.get(2))
                                    / (log.passages().size() + log.noShows().size()));
                })));
        List<Review.Day> days = days(known, actual, replays);
        List<Function<Review.Day, BigDecimal>> columns =
                List.of(Review.Day::integrated, Review.Day::sequential, Review.Day::fcfs);
        List<Review.Outcome> outcomes = IntStream.range(0, replays.size())
                .mapToObj(index -> replays.get(index)
                        .outcome()
                        .with(saving(actual.outcome(), replays.get(index).outcome(), days, columns.get(index))))
                .toList();
        noteFreight(known, actual.outcome(), assumptions);
        Scope scope = Scope.of(known);
        return new Review(
                scope,
                finding(scope, actual.outcome(), outcomes),
                actual.outcome(),
                outcomes.get(0),
                outcomes.get(1),
                outcomes.get(2),
                days,
                assumptions.list());
    }

    private static void noteFreight(Problem known, Review.Outcome actual, Assumptions assumptions) {
        if (known.trucks().stream().anyMatch(truck -> !truck.freight().isEmpty())) {
            assumptions.add(
                    "Freight by destination took the cheapest trucks that the times allow, in the log and in every replay.");
        }
        if (known.site().prices().missedPerUnit() == null && actual.leftBehind() > 0) {
            assumptions.add(
                    "The site has no price for a pallet that is left behind. The log's %d cost only their storage, while every plan waits for its loads."
                            .formatted(actual.leftBehind()));
        }
    }

    /** A shortage after the last arrival of a day counts for that day. */
    private static List<Review.Day> days(Problem known, MinutePrices.Priced actual, List<MinutePrices.Priced> replays) {
        NavigableMap<LocalDate, Long> trucks = known.trucks().stream()
                .collect(Collectors.groupingBy(
                        truck -> known.site().dateAt(truck.comesAt()), TreeMap::new, Collectors.counting()));
        return trucks.entrySet().stream()
                .map(day -> {
                    Function<MinutePrices.Priced, BigDecimal> cost = priced -> Decimals.normal(priced
                            .days()
                            .subMap(day.getKey(), requireNonNullElse(trucks.higherKey(day.getKey()), LocalDate.MAX))
                            .values()
                            .stream()
                            .reduce(BigDecimal.ZERO, BigDecimal::add));
                    return new Review.Day(
                            day.getKey(),
                            day.getValue(),
                            cost.apply(actual),
                            cost.apply(replays.get(0)),
                            cost.apply(replays.get(1)),
                            cost.apply(replays.get(2)));
                })
                .toList();
    }

    private static Review.Saving saving(
            Review.Outcome actual,
            Review.Outcome replay,
            List<Review.Day> days,
            Function<Review.Day, BigDecimal> cost) {
        BigDecimal amount =
                Decimals.normal(actual.cost().total().subtract(replay.cost().total()));
        BigDecimal percent = Decimals.percent(amount, actual.cost().total());
        int cheaper = (int) days.stream()
                .filter(day -> cost.apply(day).compareTo(day.actual()) < 0)
                .count();
        // A day with a few trucks at the edge of the log would stretch the range to no purpose.
        long usual = days.stream().mapToLong(Review.Day::trucks).max().orElseThrow();
        List<BigDecimal> daily = days.stream()
                .filter(day -> 4 * day.trucks() >= usual)
                .map(day -> Decimals.percent(day.actual().subtract(cost.apply(day)), day.actual()))
                .toList();
        return new Review.Saving(
                amount,
                percent,
                cheaper,
                Collections.min(daily),
                Collections.max(daily),
                percent.compareTo(NOISE_PERCENT) > 0 && 2 * cheaper > days.size());
    }

    private static List<String> finding(Scope scope, Review.Outcome actual, List<Review.Outcome> replays) {
        Review.Outcome best = Collections.min(
                replays.subList(0, Strategy.PATHS.size()),
                Comparator.comparing(each -> each.cost().total()));
        Review.Saving saving = requireNonNull(best.saving());
        List<String> sentences = new ArrayList<>();
        sentences.add(
                saving.clear()
                        ? "Planning would have saved "
                                + scope.daily(saving.amount(), actual.cost().total()) + "."
                        : "Planning shows no clear saving on these days.");
        sentences.add("The days cost %s, and would have cost %s on the %s path."
                .formatted(
                        scope.money(actual.cost().total()),
                        scope.money(best.cost().total()),
                        Words.of(Strategy.WAYS.get(replays.indexOf(best)))));
        Cost saved = actual.cost().minus(best.cost());
        if (saving.clear()) {
            CostPart most = Collections.max(CostPart.ALL, Comparator.comparing(saved::get));
            sentences.add("The largest part of the saving is %s, with %s."
                    .formatted(most.label(), scope.money(saved.get(most))));
        }
        sentences.add(
                scope.days() == 1
                        ? "This is one day, and another may differ much."
                        : "It is cheaper on %d of %d days. A full day's saving runs from %s%% to %s%%."
                                .formatted(
                                        saving.cheaperDays(),
                                        scope.days(),
                                        saving.worstDayPercent(),
                                        saving.bestDayPercent()));
        if (best.overrunMinutes() != actual.overrunMinutes()) {
            sentences.add(String.format(
                    Locale.ROOT,
                    "Hard deadlines, which have no price, are missed by %,d minutes in place of %,d.",
                    best.overrunMinutes(),
                    actual.overrunMinutes()));
        }
        return sentences;
    }
}
