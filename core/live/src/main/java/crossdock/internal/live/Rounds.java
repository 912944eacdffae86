package crossdock.internal.live;

import static crossdock.internal.model.Strategy.PATHS;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.LastRound;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.live.messages.Standby;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.report.Plans;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps one round in flight for a configured site, so that a flood of events queues up no stale work. */
final class Rounds {
    private static final Duration RETRY_AFTER = Duration.ofSeconds(10);

    private final String siteId;
    private final SiteStore store;
    private final Outbox outbox;
    private final Publisher publisher;
    private final RoundPace pace;
    private final LongRounds longRounds;

    Rounds(String siteId, SiteStore store, Outbox outbox, Publisher publisher, RoundPace pace, LongRounds longRounds) {
        this.longRounds = longRounds;
        this.siteId = siteId;
        this.store = store;
        this.outbox = outbox;
        this.publisher = publisher;
        this.pace = pace;
    }

    void closeIfOverdue(Instant wall, Instant heardUntil) {
        LastRound last = store.currentRound();
        if (last.open() && last.isDue(heardUntil)) {
            close(store.request().get().orElseThrow(), answers(), wall);
        }
    }

    void openIfNeeded(Head head, Instant wall) {
        LastRound last = store.currentRound();
        if (last.open() || head.trucks() == 0 || !hasTurn(head, last, wall)) {
            return;
        }
        Duration budget = store.site().live().solveTime();
        Request request =
                Requests.of(store, new RoundId(siteId, last.number() + 1, head.revision()), budget, budget, wall);
        store.request().put(request);
        store.lastRound().put(new LastRound(last.number() + 1, head.revision(), true, request.deadline()));
        outbox.send(request);
    }

    private boolean hasTurn(Head head, LastRound last, Instant wall) {
        return (head.revision() != last.revision() || awaitsToss(head.present(wall)))
                ? pace.admitsChange(siteId, wall)
                : (last.isDue(wall) || isLeftUnsettled(last)) && pace.admitsRetry(siteId, wall);
    }

    /** Only a round settles a plan, and one that was stored by an earlier release may have none coming. */
    private boolean isLeftUnsettled(LastRound last) {
        return last.dueAt() == null && Unrest.of(store).since() != null && !longRounds.areRunning();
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

    Outcome receive(Candidate candidate, Instant wall) {
        Strategy path = candidate.path();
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
        Candidate answer = candidate.with(priced(request, candidate.plan()));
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

    /**
     * The wanted path's answer, or else the better one, which on a tie is the integrated one. That may be too far from the
     * plan in force to pay for the moves, so the answer of the path in force is then offered too.
     */
    private List<Offer> offers(Map<Strategy, Candidate> answers, @Nullable Strategy wanted) {
        Candidate chosen = Optional.ofNullable(wanted)
                .map(answers::get)
                .or(() -> answers.values().stream().min(Comparator.comparing(Candidate::plan, Plan.RANK)))
                .orElse(null);
        Strategy inForce = publisher.planned().path();
        return Stream.of(chosen, wanted == null && inForce != null ? answers.get(inForce) : null)
                .filter(Objects::nonNull)
                .distinct()
                .map(answer -> new Offer(answer, wanted))
                .toList();
    }

    /** Takes only the stays and the proof from a solver. The rest is worked out here, for both paths alike. */
    private static Plan priced(Request request, Plan claimed) {
        ProblemData data = new ProblemData(request.problemFor(claimed.strategy()));
        Validator.Verdict verdict = Validator.check(data, claimed.assignments());
        if (!verdict.faults().isEmpty()) {
            throw new Refusal("the plan is invalid: " + verdict.faults().get(0));
        }
        Plan plan = Plans.of(data, verdict.stays(), claimed.strategy(), claimed.proof(), claimed.stages());
        if (Plan.RANK.compare(plan.inForce(List.of()), claimed.inForce(List.of())) != 0) {
            throw new Refusal("the plan misstates its cost or its overrun: it costs "
                    + plan.content().cost().total());
        }
        // A solver that knows nothing of settled stays has proved nothing about a problem that has them.
        return Plan.RANK.compare(plan, claimed) == 0 ? plan : plan.with(Proof.NONE);
    }

    private void close(Request request, Map<Strategy, Candidate> answers, Instant wall) {
        Site site = store.site();
        Instant now = store.currentHead().present(wall);
        Strategy wanted = Policies.wanted(store, now).orElse(null);
        RoundId round = request.round();
        boolean awaitsMore = longRounds.follow(request, answers, wanted, wall);
        Set<String> searched = requireNonNullElse(request.provisional(), Set.of());
        long sequence = publisher.consider(
                wall,
                offers(answers, wanted),
                answers.isEmpty() || awaitsMore
                        ? null
                        : truck ->
                                searched.contains(truck) || store.currentHead().revision() == round.revision());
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
                .filter(PATHS::contains)
                .map(inForce -> answers.get(inForce.otherPath()))
                .filter(answer -> !longRounds.haveOvertaken(answer))
                .map(Candidate::plan)
                .ifPresent(plan -> store.standby().put(new Standby(plan.strategy(), plan.assignments())));
        store.lastRound()
                .put(new LastRound(
                        round.number(),
                        round.revision(),
                        false,
                        answers.size() < PATHS.size() ? wall.plus(RETRY_AFTER) : null));
        Probes.heard(store, wall);
        pace.closed(!answers.isEmpty());
        store.request().clear();
        PATHS.forEach(path -> store.candidate(path).clear());
    }

    private static Comparison.@Nullable Result result(Request request, @Nullable Candidate answer) {
        return answer == null ? null : Comparison.Result.of(request.problem().site(), answer);
    }
}
