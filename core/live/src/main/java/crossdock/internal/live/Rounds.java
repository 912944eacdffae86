package crossdock.internal.live;

import static crossdock.internal.model.Strategy.PATHS;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.LastRound;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.live.messages.Standby;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps one round in flight for a configured site, so that a flood of events queues up no stale work. */
final class Rounds {
    /** Beyond the budget, for the way over the topics and back. Each truck adds a millisecond. */
    private static final Duration TRAVEL_TIME = Duration.ofSeconds(3);

    private static final Duration RETRY_AFTER = Duration.ofSeconds(10);

    private final String siteId;
    private final SiteStore store;
    private final Outbox outbox;
    private final Publisher publisher;
    private final RoundPace pace;

    Rounds(String siteId, SiteStore store, Outbox outbox, Publisher publisher, RoundPace pace) {
        this.siteId = siteId;
        this.store = store;
        this.outbox = outbox;
        this.publisher = publisher;
        this.pace = pace;
    }

    void closeIfOverdue(Instant wall, Instant heardUntil) {
        LastRound last = last();
        if (last.open() && last.isDue(heardUntil)) {
            close(store.request().get().orElseThrow(), answers(), wall);
        }
    }

    void openIfNeeded(Head head, Instant wall) {
        LastRound last = last();
        if (last.open() || head.trucks() == 0 || !hasTurn(head, last, wall)) {
            return;
        }
        Problem problem = new Situation(store, wall).problem();
        Duration budget = problem.site().live().solveTime();
        Instant deadline =
                wall.plus(budget).plus(TRAVEL_TIME).plusMillis(problem.trucks().size());
        Request request = new Request(
                new RoundId(siteId, last.number() + 1, head.revision()), budget, deadline, problem, standby(problem));
        store.request().put(request);
        store.lastRound().put(new LastRound(last.number() + 1, head.revision(), true, deadline));
        outbox.send(request);
    }

    private boolean hasTurn(Head head, LastRound last, Instant wall) {
        return (head.revision() != last.revision() || awaitsToss(head.present(wall)))
                ? pace.admitsChange(siteId, wall)
                : last.isDue(wall) && pace.admitsRetry(siteId, wall);
    }

    /** Under the split policy each day has its own path, which must take over even if nothing else happens. */
    private boolean awaitsToss(Instant now) {
        Site site = store.site();
        return site.live().policy() == Policy.SPLIT
                && store.totals(site.dateAt(now))
                        .get()
                        .filter(day -> day.rounds().rounds() > 0)
                        .isEmpty();
    }

    /** A path that has no plan of its own starts from first come, first served. */
    private @Nullable Standby standby(Problem problem) {
        Strategy inForce = publisher.planned().path();
        if (inForce == null) {
            return null;
        }
        return store.standby().get().filter(own -> own.path() != inForce).orElseGet(() -> {
            ProblemData data = new ProblemData(problem);
            Standby fresh = new Standby(inForce.otherPath(), Plans.assignments(data, Repair.fcfs(data)));
            store.standby().put(fresh);
            return fresh;
        });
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
        Map<Strategy, Candidate> answers = answers();
        if (answers.containsKey(path)) {
            return Outcome.DUPLICATE;
        }
        Candidate answer = new Candidate(candidate.round(), priced(request, candidate.plan()), candidate.solveTime());
        answers.put(path, answer);
        if (answers.size() == PATHS.size()) {
            close(request, answers, wall);
        } else {
            store.candidate(path).put(answer);
        }
        return Outcome.APPLIED;
    }

    private Map<Strategy, Candidate> answers() {
        Map<Strategy, Candidate> answers = new EnumMap<>(Strategy.class);
        PATHS.forEach(path -> store.candidate(path).get().ifPresent(answer -> answers.put(path, answer)));
        return answers;
    }

    /** The wanted path's answer, or else the better one, which on a tie is the integrated one. */
    private static Optional<Publisher.Offer> choose(Map<Strategy, Candidate> answers, @Nullable Strategy wanted) {
        return Optional.ofNullable(wanted)
                .map(answers::get)
                .or(() -> answers.values().stream().min(Comparator.comparing(Candidate::plan, Plan.RANK)))
                .map(chosen -> new Publisher.Offer(chosen, wanted));
    }

    /** Takes only the stays and the proof from a solver. The rest is worked out here, for both paths alike. */
    private static Plan priced(Request request, Plan claimed) {
        ProblemData data = new ProblemData(request.problem());
        Validator.Verdict verdict = Validator.check(data, claimed.assignments());
        if (!verdict.faults().isEmpty()) {
            throw new Refusal("the plan is invalid: " + verdict.faults().get(0));
        }
        Plan plan = Plans.of(data, verdict.stays(), claimed.strategy(), claimed.proof(), claimed.stages());
        if (Plan.RANK.compare(plan, claimed) != 0) {
            throw new Refusal("the plan misstates its cost or its overrun: it costs "
                    + plan.content().cost().total());
        }
        return plan;
    }

    private void close(Request request, Map<Strategy, Candidate> answers, Instant wall) {
        Site site = store.site();
        Instant now = store.currentHead().present(wall);
        Strategy wanted = Policies.wantedPath(site, now).orElse(null);
        long sequence = publisher.refresh(wall, choose(answers, wanted).orElse(null));
        RoundId round = request.round();
        Comparison comparison = new Comparison(
                round,
                wall,
                request.problem().trucks().size(),
                request.budget(),
                result(request, answers.get(Strategy.INTEGRATED)),
                result(request, answers.get(Strategy.SEQUENTIAL)),
                sequence,
                new Comparison.Setting(
                        OffsetDateTime.ofInstant(now, site.zone()), site.live().policy(), wanted));
        outbox.send(comparison, answers.values());
        new DayRecorder(store, outbox).add(comparison, request.problem(), answers);
        Optional.ofNullable(publisher.planned().path())
                .map(inForce -> answers.get(inForce.otherPath()))
                .map(Candidate::plan)
                .ifPresent(plan -> store.standby().put(new Standby(plan.strategy(), plan.assignments())));
        store.lastRound()
                .put(new LastRound(
                        round.number(),
                        round.revision(),
                        false,
                        answers.size() < PATHS.size() ? wall.plus(RETRY_AFTER) : null));
        pace.closed(!answers.isEmpty());
        store.request().clear();
        PATHS.forEach(path -> store.candidate(path).clear());
    }

    private static Comparison.@Nullable Result result(Request request, @Nullable Candidate answer) {
        return answer == null
                ? null
                : Comparison.Result.of(request.problem().site(), answer.plan(), answer.solveTime());
    }

    private LastRound last() {
        return store.lastRound().get().orElse(LastRound.NEW);
    }
}
