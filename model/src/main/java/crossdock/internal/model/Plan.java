package crossdock.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A valid, priced plan with all that its readers need. */
public record Plan(
        String site,
        ZoneId zone,
        Strategy strategy,
        Proof proof,
        @Nullable Stages stages,
        Content content) {

    /** The better plan first: by overrun, and then by total cost. */
    public static final Comparator<Plan> RANK = Comparator.comparingLong(
                    (Plan plan) -> plan.content().overrunPeriods())
            .thenComparing(plan -> plan.content().cost().total());

    /** What happens at the dock, apart from who planned it. */
    public record Content(
            long overrunPeriods,
            Cost cost,
            List<Visit> visits,
            List<Move> moves,
            List<Overrun> overruns,
            List<Unplanned> unplanned,
            List<String> warnings) {}

    /** A stay with what a dispatcher wants to see beside it. */
    public record Visit(
            Assignment stay,
            Direction direction,
            int delayPeriods,
            @Nullable String carrier,
            @Nullable String reference) {}

    /**
     * A load's way across the floor.
     *
     * @param toDoor null for a load that has no truck to leave on
     */
    public record Move(
            String from,
            String to,
            int units,
            boolean direct,
            String fromDoor,
            @Nullable String toDoor) {}

    /** A truck that ends after its deadline, and the shortage behind that. */
    public record Overrun(String truck, int periods, String reason) {}

    /** A truck that no door can ever serve. */
    public record Unplanned(String truck, String reason) {}

    /** The most that a better plan could save, in per cent of this one's cost. Rounded up, so zero means nothing. */
    public BigDecimal gapPercent() {
        BigDecimal total = content.cost().total();
        return total.signum() == 0
                ? BigDecimal.ZERO
                : Decimals.normal(
                        total.subtract(proof.lowerBound()).movePointRight(2).divide(total, 2, RoundingMode.UP));
    }

    public List<Assignment> assignments() {
        return content.visits().stream().map(Visit::stay).toList();
    }
}
