package crossdock.internal.gateway.history;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.days.PlannedCosts;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.Effort;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Strategy;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Made-up days of site "s". */
final class Days {
    static final LocalDate FIRST = LocalDate.of(2026, 3, 2);

    private Days() {}

    static Cost travel(double amount) {
        return new Cost(Map.of(CostPart.TRAVEL, BigDecimal.valueOf(amount)));
    }

    /** The sequential plan costs 1,000. */
    static Comparison round(double savingPercent, Policy policy, Strategy wanted) {
        return new Comparison(
                new RoundId("s", 1, 1),
                Instant.EPOCH,
                10,
                Duration.ofSeconds(2),
                result(1_000 - 10 * savingPercent),
                result(1_000),
                1,
                new Comparison.Setting(OffsetDateTime.parse("2026-03-02T06:00+01:00"), policy, wanted));
    }

    static PlannedCosts costs(double savingPercent) {
        return new PlannedCosts(BigDecimal.valueOf(1_000 - 10 * savingPercent), BigDecimal.valueOf(1_000));
    }

    private static Comparison.Result result(double cost) {
        return new Comparison.Result(
                0,
                travel(cost),
                Proof.NONE,
                Duration.ofSeconds(1),
                Figures.NONE,
                new Effort(Duration.ofSeconds(1), 50));
    }

    static DayTotals planned(int day, double... savingPercents) {
        DayTotals totals = DayTotals.empty("s", FIRST.plusDays(day), 0);
        for (double saving : savingPercents) {
            totals = totals.plus(round(saving, Policy.BEST, null)).plus(costs(saving));
        }
        return totals;
    }

    static DayTotals trial(int day, Strategy arm, long pallets, double costPerPallet) {
        return planned(day)
                .plus(round(0, Policy.SPLIT, arm))
                .plus(new Dockings(20, 0, pallets, 0, travel(pallets * costPerPallet), Figures.NONE));
    }

    static History over(List<DayTotals> days) {
        return new History(days, FIRST.plusYears(1), Set.of(), Strategy.PATHS);
    }
}
