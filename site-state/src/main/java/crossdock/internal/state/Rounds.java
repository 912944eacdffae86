package crossdock.internal.state;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.live.Candidate;
import crossdock.internal.model.live.Comparison;
import crossdock.internal.model.live.Request;
import crossdock.internal.model.live.RoundId;
import crossdock.internal.model.report.Plans;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.state.SiteStore.Head;
import crossdock.internal.state.SiteStore.LastRound;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps one round in flight for a configured site, so that a flood of events queues up no stale work. */
final class Rounds {
    /** Beyond the budget, for the way over the topics and back. Each truck adds a millisecond. */
    private static final Duration TRAVEL_TIME = Duration.ofSeconds(3);

    private static final Duration RETRY_AFTER = Duration.ofSeconds(10);
    private static final List<Strategy> PATHS = List.of(Strategy.INTEGRATED, Strategy.SEQUENTIAL);

    private final String siteId;
    private final SiteStore store;
    private final Outbox outbox;
    private final Publisher publisher;

    Rounds(String siteId, SiteStore store, Outbox outbox, Publisher publisher) {
        this.siteId = siteId;
        this.store = store;
        this.outbox = outbox;
        this.publisher = publisher;
    }

    void closeIfOverdue(Instant wall, Instant heardUntil) {
        LastRound last = last();
        if (last.open() && last.isDue(heardUntil)) {
            close(store.request().get().orElseThrow(), wall);
        }
    }

    void openIfNeeded(Head head, Instant wall) {
        LastRound last = last();
        if (last.open() || head.trucks() == 0 || (head.revision() == last.revision() && !last.isDue(wall))) {
            return;
        }
        Problem problem = publisher.problem(wall);
        Duration budget = problem.site().live().solveTime();
        Instant deadline =
                wall.plus(budget).plus(TRAVEL_TIME).plusMillis(problem.trucks().size());
        Request request =
                new Request(new RoundId(siteId, last.number() + 1, head.revision()), budget, deadline, problem);
        store.request().put(request);
        store.lastRound().put(new LastRound(last.number() + 1, head.revision(), true, deadline));
        outbox.send(request);
    }

    Outcome receive(Candidate candidate, Instant wall) {
        Strategy path = candidate.plan().strategy();
        if (!PATHS.contains(path)) {
            throw new Refusal("plan.strategy: a candidate comes from the integrated or the sequential path");
        }
        Request request = store.request()
                .get()
                .filter(open -> open.round().equals(candidate.round()))
                .orElse(null);
        if (request == null) {
            return Outcome.STALE;
        }
        if (store.candidate(path).get().isPresent()) {
            return Outcome.DUPLICATE;
        }
        store.candidate(path)
                .put(new Candidate(candidate.round(), priced(request, candidate.plan()), candidate.solveTime()));
        if (PATHS.stream().allMatch(each -> store.candidate(each).get().isPresent())) {
            close(request, wall);
        }
        return Outcome.APPLIED;
    }

    /** Takes only the stays and the proof from a solver. The rest is worked out here, for both paths alike. */
    private static Plan priced(Request request, Plan claimed) {
        Dock dock = new Dock(request.problem());
        Validator.Verdict verdict = Validator.check(dock, claimed.assignments());
        if (!verdict.faults().isEmpty()) {
            throw new Refusal("the plan is invalid: " + verdict.faults().get(0));
        }
        Plan plan = Plans.of(dock, verdict.stays(), claimed.strategy(), claimed.proof(), claimed.stages());
        if (Plan.RANK.compare(plan, claimed) != 0) {
            throw new Refusal("the plan misstates its cost or its overrun: it costs "
                    + plan.content().cost().total());
        }
        return plan;
    }

    private void close(Request request, Instant wall) {
        Optional<Candidate> integrated = store.candidate(Strategy.INTEGRATED).get();
        Optional<Candidate> sequential = store.candidate(Strategy.SEQUENTIAL).get();
        Candidate better = Stream.concat(integrated.stream(), sequential.stream())
                .min(Comparator.comparing(Candidate::plan, Plan.RANK))
                .orElse(null);
        long sequence = publisher.refresh(wall, better);
        RoundId round = request.round();
        outbox.send(new Comparison(
                round,
                wall,
                request.problem().trucks().size(),
                request.budget(),
                result(integrated),
                result(sequential),
                sequence));
        store.lastRound()
                .put(new LastRound(
                        round.number(), round.revision(), false, better == null ? wall.plus(RETRY_AFTER) : null));
        store.request().clear();
        PATHS.forEach(path -> store.candidate(path).clear());
    }

    private static Comparison.@Nullable Result result(Optional<Candidate> answer) {
        return answer.map(candidate -> Comparison.Result.of(candidate.plan(), candidate.solveTime()))
                .orElse(null);
    }

    private LastRound last() {
        return store.lastRound().get().orElse(LastRound.NEW);
    }
}
