package crossdock.internal.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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

    /**
     * What happens at the dock, apart from who planned it.
     *
     * @param waiting the trucks that come after the planning window
     * @param workload null in a stored plan that does not say
     */
    public record Content(
            Units units,
            long overrunPeriods,
            Cost cost,
            List<Visit> visits,
            List<Move> moves,
            List<Late> late,
            List<Missed> missed,
            List<Overrun> overruns,
            List<Unplanned> unplanned,
            List<String> waiting,
            List<String> warnings,
            @Nullable Workload workload) {
        public Content with(Cost newCost, List<String> newWarnings) {
            return new Content(
                    units,
                    overrunPeriods,
                    newCost,
                    visits,
                    moves,
                    late,
                    missed,
                    overruns,
                    unplanned,
                    waiting,
                    newWarnings,
                    workload);
        }

        /** Whether the two differ at most in their reasons, whose wording follows the clock. */
        public boolean saysTheSameAs(Content other) {
            return facts().equals(other.facts());
        }

        private List<Object> facts() {
            return List.of(
                    units,
                    overrunPeriods,
                    cost,
                    visits,
                    moves.stream().map(Move::withoutReason).toList(),
                    missed.stream()
                            .map(load -> new Missed(load.from, load.to, load.destination, load.units, ""))
                            .toList(),
                    unplanned,
                    waiting,
                    warnings,
                    Optional.ofNullable(workload));
        }
    }

    /**
     * What the plan's periods and amounts stand for.
     *
     * @param periodMinutes null in a stored plan that does not say
     */
    public record Units(
            @Nullable Integer periodMinutes, @Nullable String currency) {}

    /**
     * What a truck's driver is owed for waiting.
     *
     * @param minutes from the end of the free time to the end of the stay, or zero
     */
    public record Detention(Instant freeUntil, long minutes, BigDecimal cost) {}

    /** When in its stay a truck is unloaded or loaded, and by how many. */
    public record Work(Span span, int workers) {}

    /**
     * How full an outbound truck leaves.
     *
     * @param shunt the price of moving its trailer; null if it has no first stay, or follows that at once at its door
     */
    public record Loading(Haul haul, long units, @Nullable BigDecimal shunt) {}

    /** What is known of a truck's progress. */
    public enum Status {
        OVERDUE,
        ARRIVED,
        DOCKED,
        DEPARTED
    }

    /**
     * A stay with what a dispatcher wants to see beside it.
     *
     * @param status null while there is nothing to report
     * @param planned for a truck that is reported docked, the stay that it had until then
     * @param appointment null in a stored plan that does not say
     * @param detention null for a truck that pays none, however long it stays
     * @param work null in a stored plan that does not say
     * @param loading null for a truck that has no {@link Haul}
     */
    public record Visit(
            Assignment stay,
            Direction direction,
            int delayPeriods,
            @Nullable String carrier,
            @Nullable String reference,
            Map<String, String> attributes,
            @Nullable Status status,
            boolean pinned,
            Actuals actuals,
            @Nullable Assignment planned,
            @Nullable Instant appointment,
            @Nullable Detention detention,
            @Nullable Work work,
            @Nullable Loading loading) {}

    /** How a load crosses the floor. */
    public enum Route {
        DIRECT,
        STORAGE,
        STOCK
    }

    /** Why the planner no longer chooses the truck for freight. */
    public enum Hold {
        /** A dispatcher has chosen. */
        FIXED,
        /** By the plan, it is on the truck. */
        LOADED,
        REPORTED
    }

    /**
     * A load's way across the floor.
     *
     * @param to null for stock, and for freight by destination that gets no truck
     * @param toDoor null for a load that has no truck to leave on
     * @param reason why it goes to storage
     * @param riskPercent the chance that a late truck breaks the connection; null where that is small
     */
    public record Move(
            String from,
            @Nullable String to,
            @Nullable String destination,
            int units,
            Route route,
            String fromDoor,
            @Nullable String toDoor,
            @Nullable Hold hold,
            @Nullable String reason,
            @Nullable Integer riskPercent) {
        public boolean direct() {
            return route == Route.DIRECT;
        }

        /** Its truck, or else its destination, or else "stock". */
        public String target() {
            return requireNonNullElse(to, requireNonNullElse(destination, "stock"));
        }

        Move withoutReason() {
            return reason == null
                    ? this
                    : new Move(from, to, destination, units, route, fromDoor, toDoor, hold, null, riskPercent);
        }
    }

    /** A move, with the time at which its inbound truck docks. */
    public record TimedMove(Instant docksAt, Move move) {}

    /** What makes a truck late. */
    public enum Cause {
        ARRIVAL,
        FEEDER,
        NO_FREE_DOOR,
        CLOSED,
        PINNED,
        DOCKED_LATE,
        OVERSTAY,
        /** It could leave sooner, at a higher total cost. */
        COST
    }

    /**
     * A truck that ends after its due time or its deadline.
     *
     * @param heldBy the feeder that it waits for, or the truck before it at its door
     * @param fitsPeriodMinutes if only rounding makes it late, the coarsest usual period in which it is on time
     */
    public record Late(
            String truck,
            int periods,
            Cause cause,
            @Nullable String heldBy,
            String reason,
            @Nullable Integer fitsPeriodMinutes) {}

    /** A load that does not leave on its truck, or freight for a destination that leaves on none. */
    public record Missed(
            String from, @Nullable String to, @Nullable String destination, int units, String reason) {
        /** Its truck, or else its destination. */
        public String target() {
            return requireNonNullElse(to, requireNonNullElse(destination, ""));
        }
    }

    /**
     * A truck that ends after its deadline, and the shortage behind that.
     *
     * @param when the time of the shortage; null in a stored plan that does not say
     */
    public record Overrun(
            String truck,
            int periods,
            String reason,
            @Nullable Span when) {}

    /** A truck that gets no stay. */
    public record Unplanned(String truck, String reason) {}

    public BigDecimal gapPercent() {
        return proof.gapPercent(content.cost());
    }

    public Plan with(Proof newProof) {
        return new Plan(site, zone, strategy, newProof, stages, content);
    }

    public List<Assignment> assignments() {
        return content.visits().stream().map(Visit::stay).toList();
    }

    /** In the order that the loads come off. */
    public List<TimedMove> timedMoves() {
        Map<String, Assignment> stays = Assignment.byTruck(assignments());
        return content.moves().stream()
                .map(move ->
                        new TimedMove(requireNonNull(stays.get(move.from())).start(), move))
                .sorted(Comparator.comparing(TimedMove::docksAt))
                .toList();
    }

    /**
     * The plan once it is in force, and so is its own previous plan: its changes are paid for. No other plan gains more
     * than their price by that, so the bounds fall by as much and the proofs stand.
     */
    public Plan inForce(List<String> moreWarnings) {
        BigDecimal paid = content.cost().get(CostPart.CHANGE);
        return new Plan(
                site,
                zone,
                strategy,
                proof.less(paid),
                stages == null
                        ? null
                        : new Stages(
                                stages.schedule().less(paid),
                                stages.assignment().less(paid)),
                content.with(
                        content.cost().without(CostPart.CHANGE),
                        Stream.concat(content.warnings().stream(), moreWarnings.stream())
                                .toList()));
    }

    /** For a plan that says the same as the other. */
    public Plan withProofsOf(Plan other) {
        return new Plan(site, zone, strategy, other.proof, other.stages, content);
    }
}
