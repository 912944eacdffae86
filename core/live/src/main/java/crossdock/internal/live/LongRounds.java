package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Aside;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.live.messages.Standby;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * After much has changed at a site, gives the solvers ever longer passes at it until they gain no more. Rounds go on beside
 * these. Both paths get them alike, or later rounds would compare a well searched plan with a hasty one.
 */
public final class LongRounds {
    /** Each pass's budget, in solve times. */
    private static final List<Integer> PASSES =
            List.of(4, 16, Request.LONGEST_PASS, Request.LONGEST_PASS, Request.LONGEST_PASS);

    /** A solver runs one pass at a time, so a pass may take this many times its budget to come back. */
    private static final int PATIENCE = 3;

    /** A round alone does well enough with fewer trucks than one in so many, or than so many in all. */
    private static final int ONE_IN = 20;

    private static final int FEW = 10;

    /**
     * What is stored.
     *
     * @param serial that of the latest pass
     * @param basis what the latest run began with; null before the first
     * @param standbyIn the round during or after which a pass last gave the standby path its plan
     */
    public record State(
            long serial,
            @Nullable Basis basis,
            long standbyIn,
            @Nullable Run run) {
        State with(@Nullable Run next) {
            return new State(serial, basis, standbyIn, next);
        }
    }

    /**
     * How far a site had come.
     *
     * @param configuration the id of the event that gave it its settings
     * @param unsettledSince as it was when the run ended. The trucks that have been provisional since then have had their search
     */
    public record Basis(
            String configuration, long newcomers, @Nullable Instant unsettledSince) {}

    /**
     * A series of passes.
     *
     * @param paths those that answered the round before it
     * @param passes how many have been asked for
     * @param open null between passes
     */
    public record Run(
            Instant until,
            List<Strategy> paths,
            int passes,
            @Nullable Pass open) {
        Run with(@Nullable Pass pass) {
            return new Run(until, paths, passes, pass);
        }
    }

    /**
     * A pass whose answers are not all in.
     *
     * @param promising an answer has gained, or was too hurried to show that there is nothing to gain
     */
    public record Pass(Instant deadline, List<Strategy> awaited, boolean promising) {}

    private final String siteId;
    private final SiteStore store;
    private final Outbox outbox;
    private final Publisher publisher;
    private final PassPace pace;

    LongRounds(String siteId, SiteStore store, Outbox outbox, Publisher publisher, PassPace pace) {
        this.pace = pace;
        this.siteId = siteId;
        this.store = store;
        this.outbox = outbox;
        this.publisher = publisher;
    }

    boolean areRunning() {
        return state().run() != null;
    }

    /** Leaves its turn to other sites. */
    void withdraw() {
        pace.withdraw(siteId);
    }

    /** Whether a pass has given this path a plan since the round began. */
    boolean haveOvertaken(Candidate answer) {
        return state().standbyIn() == answer.round().number()
                && store.standby()
                        .get()
                        .filter(own -> own.path() == answer.path())
                        .isPresent();
    }

    /** Begins or ends a run as a closing round calls for, and returns whether the plan is to wait for more search. */
    boolean follow(Request round, Map<Strategy, Candidate> answers, @Nullable Strategy wanted, Instant wall) {
        State state = state();
        int trucks = round.problem().trucks().size();
        if (wanted == Strategy.FCFS) {
            // No search is published today, and the next day's arm will have all of it to do.
            pace.withdraw(siteId);
            store.longRounds().put(new State(state.serial(), null, state.standbyIn(), null));
            return false;
        }
        if (answers.isEmpty()) {
            return state.run() != null;
        }
        Unrest unrest = Unrest.of(store);
        Basis now = new Basis(store.configuration().get().orElseThrow().id(), unrest.newcomers(), null);
        SiteStore.Head head = store.currentHead();
        if (head.revision() != round.round().revision() && isMany(head.trucks() - trucks, trucks)) {
            // An import is still coming in, and the next round will have more of it.
            return true;
        }
        if (areFinal(wanted != null && answers.containsKey(wanted) ? List.of(answers.get(wanted)) : answers.values())) {
            pace.withdraw(siteId);
            store.longRounds().put(new State(state.serial(), now, state.standbyIn(), null));
            return false;
        }
        if (!hasChangedMuch(state, now, unrest, round)) {
            return state.run() != null;
        }
        Run run = new Run(
                wall.plus(store.site().live().steadiness().settleTime()), List.copyOf(answers.keySet()), 0, null);
        pace.withdraw(siteId);
        boolean fits = nextBudget(run, wall) != null;
        store.longRounds().put(new State(state.serial(), now, state.standbyIn(), fits ? run : null));
        return fits;
    }

    private static boolean hasChangedMuch(State state, Basis now, Unrest unrest, Request round) {
        Basis basis = state.basis();
        if (basis == null || !basis.configuration().equals(now.configuration())) {
            return true;
        }
        boolean searched = state.run() != null || Objects.equals(basis.unsettledSince(), unrest.since());
        long unsettled = searched || round.provisional() == null
                ? 0
                : round.provisional().size();
        return isMany(
                Math.max(now.newcomers() - basis.newcomers(), unsettled),
                round.problem().trucks().size());
    }

    private static boolean isMany(long some, int trucks) {
        return some >= Math.max(FEW, trucks / ONE_IN);
    }

    private static boolean areFinal(Collection<Candidate> answers) {
        return answers.stream().anyMatch(answer -> answer.plan().proof().optimal())
                || answers.stream().allMatch(Candidate::isFinal);
    }

    /** Null if the run has had its passes, or has no time for one that is longer than a round. */
    private @Nullable Duration nextBudget(Run run, Instant wall) {
        Duration usual = store.site().live().solveTime();
        Duration left = Duration.between(wall, run.until());
        return run.passes() >= PASSES.size() || left.compareTo(usual) <= 0
                ? null
                : Collections.min(List.of(usual.multipliedBy(PASSES.get(run.passes())), left));
    }

    /** For a site whose plan is up to date. */
    void openIfNeeded(Instant wall) {
        State state = state();
        Run run = state.run();
        if (run == null || run.open() != null) {
            return;
        }
        Duration budget = nextBudget(run, wall);
        if (budget == null || store.currentHead().trucks() == 0) {
            end(wall);
            return;
        }
        RoundId id = new RoundId(
                siteId,
                store.currentRound().number(),
                store.currentHead().revision(),
                new Aside(Aside.Kind.LONGER, state.serial() + 1));
        Duration allowed = Collections.min(List.of(budget.multipliedBy(PATIENCE), Duration.between(wall, run.until())));
        if (!pace.admits(siteId, wall, allowed)) {
            return;
        }
        Request request = Requests.of(store, id, budget, allowed, wall);
        store.longRounds()
                .put(new State(
                        state.serial() + 1,
                        state.basis(),
                        state.standbyIn(),
                        new Run(
                                run.until(),
                                run.paths(),
                                run.passes() + 1,
                                new Pass(request.deadline(), run.paths(), false))));
        outbox.send(request);
    }

    /** The solvers were busy or away, which does not show that there is nothing to gain. */
    void closeIfOverdue(Instant wall, Instant heardUntil) {
        Run run = state().run();
        Pass pass = run == null ? null : run.open();
        if (run != null && pass != null && !heardUntil.isBefore(pass.deadline())) {
            store.longRounds().put(state().with(run.with(null)));
            pace.closed(siteId, false, wall);
        }
    }

    /** The request is not kept: whatever stays an answer has are mended to fit the site as it is by then. */
    Outcome receive(Candidate answer, Instant wall) {
        Run run = state().run();
        Pass pass = run == null ? null : run.open();
        if (run == null
                || pass == null
                || requireNonNull(answer.round().aside()).serial() != state().serial()
                || !pass.awaited().contains(answer.path())) {
            return Outcome.STALE;
        }
        boolean promising = take(answer, wall) || answer.isHurried() || pass.promising();
        List<Strategy> awaited =
                pass.awaited().stream().filter(path -> path != answer.path()).toList();
        pace.answered(siteId, answer.effort());
        if (awaited.isEmpty()) {
            pace.closed(siteId, true, wall);
        }
        if (published().proof().optimal() || (awaited.isEmpty() && !promising)) {
            end(wall);
        } else {
            store.longRounds()
                    .put(state().with(run.with(
                            awaited.isEmpty() ? null : new Pass(pass.deadline(), awaited, promising))));
        }
        return Outcome.APPLIED;
    }

    /** Returns whether the published plan has gained by it. */
    private boolean take(Candidate answer, Instant wall) {
        if (publisher.isBehind(store.currentHead(), wall)) {
            publisher.refresh(wall);
        }
        Plan before = published();
        Strategy was = publisher.planned().path();
        Strategy wanted =
                Policies.wanted(store, store.currentHead().present(wall)).orElse(null);
        if (wanted == null || answer.path() == wanted || answer.path() == was) {
            publisher.consider(wall, List.of(new Offer(answer, wanted)), null);
        }
        if (publisher.planned().path() != answer.path()) {
            standBy(new Standby(answer.path(), answer.plan().assignments()));
        } else if (was == answer.path().otherPath()) {
            standBy(new Standby(answer.path().otherPath(), before.assignments()));
        }
        return Offer.gainsOn(published(), before);
    }

    private void standBy(Standby standby) {
        State state = state();
        store.standby().put(standby);
        store.longRounds()
                .put(new State(
                        state.serial(), state.basis(), store.currentRound().number(), state.run()));
    }

    /** If a round is open or due, the plan settles when that closes. */
    private void end(Instant wall) {
        State state = state();
        pace.withdraw(siteId);
        Basis began = requireNonNull(state.basis());
        Basis ended = new Basis(
                began.configuration(), began.newcomers(), Unrest.of(store).since());
        store.longRounds().put(new State(state.serial(), ended, state.standbyIn(), null));
        SiteStore.LastRound last = store.currentRound();
        publisher.consider(
                wall,
                List.of(),
                truck -> !last.open() && last.revision() == store.currentHead().revision());
    }

    private Plan published() {
        return store.plan().get().orElseThrow().plan();
    }

    private State state() {
        return store.longRounds().get().orElse(new State(0, null, 0, null));
    }
}
