package crossdock.internal.live;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.Notice;
import crossdock.internal.live.SiteStore.Planned;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Door;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Promises;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a configured site's published plan valid for its newest facts. */
final class Publisher {
    /** How long a plan warns of what has left no other trace, such as a door that was removed while it was in use. */
    private static final Duration NOTICE_TIME = Duration.ofHours(1);

    private static final int MOST_TURNS = 6;

    /**
     * A round's result.
     *
     * @param wanted the path that the site's policy asks for. Its plan replaces one of the other whatever the two cost
     */
    record Offer(Candidate candidate, @Nullable Strategy wanted) {
        Strategy path() {
            return candidate.plan().strategy();
        }
    }

    /**
     * The plan that is to stand.
     *
     * @param path the one whose candidate it goes back to
     * @param news it says something that the published one does not
     */
    private record Choice(
            Plan plan, @Nullable Strategy path, @Nullable Strategy standsInFor, boolean news) {}

    private record Dock(Situation situation, ProblemData data) {}

    private final SiteStore store;
    private final Outbox outbox;

    Publisher(SiteStore store, Outbox outbox) {
        this.store = store;
        this.outbox = outbox;
    }

    boolean isBehind(Head head, Instant wall) {
        return head.revision() > planned().revision() || isDueForReview(head, wall);
    }

    private boolean isDueForReview(Head head, Instant wall) {
        Instant reviewAt = planned().reviewAt();
        return reviewAt != null && !head.present(wall).isBefore(reviewAt);
    }
    /**
     * Repairs the published plan, or replaces it by the offered one if that is better, and publishes any change.
     *
     * @return the sequence number of the plan that then stands
     */
    long refresh(Instant wall, @Nullable Offer offer) {
        return refresh(wall, offer, null);
    }

    /** Closes the books on a truck's visit before its id is booked for the next. An import of many such must not take a repair each. */
    void makeWayFor(Truck next, Instant wall) {
        Rebooking rebooking = Rebooking.of(store, next).orElse(null);
        if (rebooking != null && (isDueForReview(store.currentHead(), wall) || rebooking.hasUnrecordedReports())) {
            refresh(wall, null);
        }
        if (rebooking != null && rebooking.endsVisit()) {
            refresh(wall, null, next.id());
        }
    }

    private long refresh(Instant wall, @Nullable Offer offer, @Nullable String rebooked) {
        OldEvents.forget(store, wall);
        DoorPlan standing = store.plan().get().orElse(null);
        Planned last = planned();
        boolean hasNews = store.currentHead().revision() > last.revision();
        Dock dock = dock(wall);
        long settlingAt = store.currentHead().nextRevision();
        Set<String> forgotten = new Departures(
                        store,
                        dock.situation(),
                        dock.data(),
                        standing == null ? List.of() : standing.plan().content().visits())
                .forget(new DayRecorder(store, outbox), wall, rebooked);
        boolean floorChanged = Leftovers.updated(
                        store, dock.data(), dock.situation().now(), settlingAt)
                .saveIn(store);
        if (floorChanged || !forgotten.isEmpty()) {
            dock = dock(wall);
        }
        Situation situation = dock.situation();
        ProblemData data = dock.data();
        List<Notice> notices = notices(situation);
        List<String> warnings = Stream.concat(
                        situation.warnings().stream(), notices.stream().map(Notice::text))
                .toList();
        Plan plan = repair(data, standing);
        Choice choice = standing == null
                ? new Choice(plan, null, null, true)
                : new Choice(
                        plan,
                        planned().path(),
                        standing.standsInFor(),
                        !Restatement.of(standing.plan(), plan.inForce(warnings)));
        if (offer != null) {
            choice = weigh(data, offer, choice, standing == null ? plan : standing.plan());
        }
        long revision = store.currentHead().revision();
        Instant reviewAt = Stream.concat(
                        Stream.ofNullable(situation.nextChange()),
                        notices.stream().map(Notice::until))
                .min(Comparator.naturalOrder())
                .orElse(null);
        store.planned().put(new Planned(revision, reviewAt, choice.path(), notices));
        DoorPlan current =
                standing == null || choice.news() ? publish(data, standing, revision, choice, warnings) : standing;
        store.pendingStays().clear();
        if (hasNews && standing != null && choice.news()) {
            PlanChange.keep(store, last.revision(), standing.plan(), current, situation.now(), forgotten);
        }
        Problem problem = data.problem();
        outbox.send(new SiteView(
                revision,
                current.sequence(),
                Problem.running(
                        problem.site(),
                        problem.trucks(),
                        Present.under(situation.now(), current.plan()).withLeftovers(problem.leftovers())),
                store.site()));
        return current.sequence();
    }

    /** Bringing the ledger of freight up to date can change the problem, and so the ledger again. */
    private Dock dock(Instant wall) {
        for (int turn = 1; ; turn++) {
            Situation situation = new Situation(store, wall);
            ProblemData data = new ProblemData(situation.problem());
            if (turn > MOST_TURNS || !FreightRecorder.record(store, outbox, wall, situation, data)) {
                return new Dock(situation, data);
            }
        }
    }

    private Choice weigh(ProblemData data, Offer offer, Choice repaired, Plan published) {
        Plan plan = repaired.plan();
        Plan adopted = adopt(data, offer.candidate());
        int order = Plan.RANK.compare(adopted, plan);
        boolean required = offer.wanted() == offer.path();
        boolean switches = required && repaired.path() != null && repaired.path() != offer.path();
        boolean confirmsRepair = order == 0 && plan.strategy() == Strategy.REPAIR;
        Strategy absent = required ? null : offer.wanted();
        if (order < 0 || switches || confirmsRepair) {
            return new Choice(adopted, offer.path(), absent, true);
        }
        Strategy standsInFor = repaired.path() == offer.path() ? absent : null;
        boolean news = repaired.news() || standsInFor != repaired.standsInFor();
        // A plan that costs as much as an optimal one is optimal, so no truck need move.
        boolean proves = order == 0
                && adopted.proof().optimal()
                && !(news ? plan : published).proof().optimal();
        return new Choice(proves ? plan.with(adopted.proof()) : plan, repaired.path(), standsInFor, news || proves);
    }

    /** The next plan carries the text, as do those of the following hour. */
    void warn(String text, Instant now) {
        Planned planned = planned();
        List<Notice> notices = new ArrayList<>(planned.notices());
        notices.add(new Notice(text, now.plus(NOTICE_TIME), null));
        store.planned().put(new Planned(planned.revision(), now, planned.path(), List.copyOf(notices)));
    }

    /** A plan in which no stay has changed is still that of the path which it came from. */
    private Plan repair(ProblemData data, @Nullable DoorPlan standing) {
        Stays stays = Repair.mend(data, data.problem().previous());
        if (standing != null
                && staysOfKnownTrucks(standing, data.problem()).equals(Set.copyOf(Plans.assignments(data, stays)))) {
            return Plans.of(data, stays, standing.plan().strategy());
        }
        Head head = store.currentHead();
        if (head.revision() == planned().revision()) {
            // The clock alone has changed the site, and that needs a round as any event does.
            store.head().put(head.changed(0, 0));
        }
        return Plans.of(data, stays, Strategy.REPAIR);
    }

    private static Set<Assignment> staysOfKnownTrucks(DoorPlan plan, Problem problem) {
        Set<String> known = problem.trucks().stream().map(Truck::id).collect(Collectors.toSet());
        return plan.plan().assignments().stream()
                .filter(stay -> known.contains(stay.truck()))
                .collect(Collectors.toSet());
    }

    /** A proof holds for the problem that was solved, so it is dropped if anything has changed since. */
    private Plan adopt(ProblemData data, Candidate candidate) {
        Plan solved = candidate.plan();
        Plan mended = Plans.of(data, Repair.mend(data, solved.assignments()), solved.strategy());
        boolean same = candidate.round().revision() == store.currentHead().revision() && Restatement.of(solved, mended);
        return same ? solved : mended;
    }

    private DoorPlan publish(
            ProblemData data, @Nullable DoorPlan standing, long revision, Choice choice, List<String> warnings) {
        Plan plan = choice.plan();
        DoorPlan next = DoorPlan.following(
                standing,
                revision,
                plan.inForce(warnings),
                plan.content().cost().get(CostPart.CHANGE),
                choice.standsInFor(),
                stay -> {
                    Integer truck = data.truckIndex(stay.truck());
                    return truck != null
                            && !data.window(truck).docked()
                            && Promises.isWithinNotice(data.problem(), stay);
                });
        store.plan().put(next);
        outbox.send(next);
        return next;
    }

    private List<Notice> notices(Situation situation) {
        Instant now = situation.now();
        Set<String> doors =
                situation.problem().site().doors().stream().map(Door::id).collect(Collectors.toSet());
        List<Assignment> displaced = situation.problem().previous().stream()
                .filter(stay -> stay.end().isAfter(now) && !doors.contains(stay.door()))
                .toList();
        List<Notice> notices = new ArrayList<>(planned().notices());
        // One that ends later than any could was given at a time that has been taken back.
        notices.removeIf(
                notice -> !notice.until().isAfter(now) || notice.until().isAfter(now.plus(NOTICE_TIME)));
        notices.removeIf(notice -> notice.removedDoors() != null && doors.containsAll(notice.removedDoors()));
        if (!displaced.isEmpty()) {
            List<String> stays = displaced.stream()
                    .map(stay -> stay.truck() + " at " + stay.door())
                    .toList();
            notices.add(new Notice(
                    "A change of the site removed doors that were in use: " + Words.some(stays) + ".",
                    now.plus(NOTICE_TIME),
                    displaced.stream().map(Assignment::door).distinct().toList()));
        }
        return List.copyOf(notices);
    }

    Planned planned() {
        return store.planned().get().orElse(Planned.NEW);
    }
}
