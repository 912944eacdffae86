package crossdock.internal.simulation;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.LiveSite;
import crossdock.internal.live.MemoryStore;
import crossdock.internal.live.Outbox;
import crossdock.internal.live.Outcome;
import crossdock.internal.live.RoundPace;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Aside;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.visits.VisitNews;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A live site in this process, whose rounds one strategy answers at once. Its wall clock is the time of its events. */
final class LocalSite implements Outbox {
    private final MemoryStore store = new MemoryStore();
    private final Ledger ledger = new Ledger();
    private final Deque<Request> longer = new ArrayDeque<>();
    private final LiveSite live;
    private final Simulation.Setup setup;
    private final Simulation.Observer observer;
    private @Nullable Instant wall;
    private @Nullable Request open;
    private @Nullable Plan plan;
    private long solvedRevision = -1;
    private long solves;

    LocalSite(String siteId, Simulation.Setup setup, Simulation.Observer observer) {
        this.setup = setup;
        this.observer = observer;
        live = new LiveSite(siteId, store, this, new RoundPace());
    }

    /** Throws the site's {@link Refusal}, if it has one. */
    void take(Event event) {
        Instant before = Objects.requireNonNullElse(wall, event.at());
        store.advanceTo(before);
        if (live.accept(event, before) != Outcome.DUPLICATE) {
            wall = Collections.max(List.of(before, event.at()));
            ledger.take(event);
            observer.took(event);
        }
    }

    /** Repairs the plan, and plays a round if the site has changed, and any longer ones. With fcfs, no path ever answers. */
    void settle() {
        Instant now = requireNonNull(wall);
        live.tick(now, now);
        Request request = open;
        open = null;
        if (request != null && setup.strategy() != Strategy.FCFS) {
            // A round that is only tried again for the absent path's sake would give this one more work than it is due.
            if (request.round().revision() != solvedRevision) {
                solvedRevision = request.round().revision();
                answer(request, now);
            }
            live.tick(now, request.deadline());
        }
        while (!longer.isEmpty()) {
            answer(longer.remove(), now);
        }
        observer.settled(now, store.size());
    }

    private void answer(Request request, Instant now) {
        solves++;
        long moves = setup.movesPerRound()
                * request.budget().dividedBy(request.problem().site().live().solveTime());
        Plan solved = new Planner(new Settings(1, solves, false))
                .plan(request.problemFor(setup.strategy()), setup.strategy(), Budget.ofMoves(moves));
        live.accept(new Candidate(request.round(), solved, Duration.ZERO, null), now);
    }

    @Nullable
    Plan plan() {
        return plan;
    }

    Realised close() {
        return ledger.close();
    }

    @Override
    public void send(Request request) {
        if (request.round().is(Aside.Kind.LONGER)) {
            longer.add(request);
        } else if (request.round().aside() == null) {
            open = request;
        }
    }

    @Override
    public void send(DoorPlan published) {
        plan = published.plan();
        ledger.take(published);
    }

    @Override
    public void send(Comparison comparison, Collection<Candidate> answers) {
        // With one path, there is nothing to compare.
    }

    @Override
    public void send(DayTotals totals) {
        observer.tallied(totals);
    }

    @Override
    public void send(VisitNews news) {
        // The ledger has the stays.
    }

    @Override
    public void send(SiteView view) {
        observer.checked(view, requireNonNull(plan));
    }
}
