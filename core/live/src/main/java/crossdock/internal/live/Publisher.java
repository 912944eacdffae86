package crossdock.internal.live;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.Notice;
import crossdock.internal.live.SiteStore.Planned;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Door;
import crossdock.internal.model.Limits;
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
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a configured site's published plan valid for its newest facts. */
final class Publisher {
    /** How long a plan warns of what has left no other trace, such as a door that was removed while it was in use. */
    private static final Duration NOTICE_TIME = Duration.ofHours(1);

    private static final int MOST_TURNS = 6;

    /**
     * What solvers have come up with.
     *
     * @param searched whether the search is over for a provisional truck; null while it goes on for all
     */
    private record Findings(List<Offer> offers, @Nullable Predicate<String> searched) {}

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
    /** Repairs the published plan, and publishes any change. */
    void refresh(Instant wall) {
        refresh(wall, null, null);
    }

    /**
     * The same, but an offered plan takes its place if it is better, and the plan may settle.
     *
     * @param searched whether the search is over for a provisional truck; null while it goes on for all
     * @return the sequence number of the plan that then stands
     */
    long consider(Instant wall, List<Offer> offers, @Nullable Predicate<String> searched) {
        return refresh(wall, new Findings(offers, searched), null);
    }

    /** Closes the books on a truck's visit before its id is booked for the next. An import of many such must not take a repair each. */
    void makeWayFor(Truck next, Instant wall) {
        Rebooking rebooking = Rebooking.of(store, next).orElse(null);
        if (rebooking != null && (isDueForReview(store.currentHead(), wall) || rebooking.hasUnrecordedReports())) {
            refresh(wall);
        }
        if (rebooking != null && rebooking.endsVisit()) {
            refresh(wall, null, next.id());
        }
        Truck booked = store.bookedTruck(next.id());
        Instant departed = booked == null ? null : booked.actuals().departedAt();
        if (booked != null
                && departed != null
                && !next.appointment().equals(booked.appointment())
                && !next.appointment().isBefore(departed)) {
            // It is still in the plan for a partner's sake, and the new booking is about to take its place.
            Situation situation = new Situation(store, wall);
            new VisitRecorder(store, outbox, wall)
                    .keep(situation, new ProblemData(situation.problem()), Set.of(next.id()), Map.of());
        }
    }

    private long refresh(Instant wall, @Nullable Findings findings, @Nullable String rebooked) {
        OldEvents.forget(store, wall);
        DoorPlan standing = store.plan().get().orElse(null);
        Planned last = planned();
        boolean wasBehind = isBehind(store.currentHead(), wall);
        boolean hasNews = store.currentHead().revision() > last.revision();
        Dock dock = dock(wall);
        long settlingAt = store.currentHead().nextRevision();
        Set<String> forgotten = new Departures(
                        store,
                        dock.situation(),
                        dock.data(),
                        standing == null ? List.of() : standing.plan().content().visits())
                .forget(outbox, wall, rebooked);
        boolean floorChanged = Leftovers.updated(
                        store, dock.data(), dock.situation().now(), settlingAt)
                .saveIn(store);
        if (floorChanged || !forgotten.isEmpty()) {
            dock = dock(wall);
        }
        Situation situation = dock.situation();
        List<Notice> notices = notices(situation);
        List<String> warnings = Stream.concat(
                        situation.warnings().stream(), notices.stream().map(Notice::text))
                .toList();
        Choice choice = Policies.wanted(store, situation.now()).equals(Optional.of(Strategy.FCFS))
                ? Choice.firstCome(situation.problem(), standing, warnings)
                : choose(dock.data(), standing, warnings, findings, wall);

        long revision = store.currentHead().revision();
        Instant reviewAt = Stream.concat(
                        Stream.ofNullable(situation.nextChange()),
                        notices.stream().map(Notice::until))
                .min(Comparator.naturalOrder())
                .orElse(null);
        store.planned().put(new Planned(revision, reviewAt, choice.path(), notices));
        DoorPlan current =
                standing == null || choice.news() ? publish(dock.data(), standing, choice, warnings, wall) : standing;
        store.pendingStays().clear();
        if (standing != null && choice.news()) {
            new VisitRecorder(store, outbox, wall).followCancellations(standing.plan(), current.plan());
            if (hasNews) {
                PlanChange.keep(store, last.revision(), standing, current, situation.now(), forgotten);
            }
        }
        // Findings that change nothing leave the site as the last view showed it.
        if (findings == null || wasBehind || choice.news() || revision != last.revision()) {
            show(situation, current, revision);
        }
        return current.sequence();
    }

    private void show(Situation situation, DoorPlan current, long revision) {
        Problem problem = situation.problem();
        outbox.send(new SiteView(
                revision,
                current.sequence(),
                Problem.running(
                        problem.site(),
                        problem.trucks(),
                        Present.under(situation.now(), current.plan()).withLeftovers(problem.leftovers())),
                store.site()));
    }

    private Choice choose(
            ProblemData data,
            @Nullable DoorPlan standing,
            List<String> warnings,
            @Nullable Findings findings,
            Instant wall) {
        Plan plan = repair(data, standing);
        Choice choice = standing == null
                ? new Choice(plan, null, null, true, null)
                : new Choice(
                        plan,
                        planned().path(),
                        standing.standsInFor(),
                        !Restatement.of(standing.plan(), plan.inForce(warnings)),
                        null);
        if (findings == null || standing == null) {
            return choice;
        }

        for (Offer offer : findings.offers()) {
            choice = offer.weighAgainst(
                    choice, standing.plan(), data, store.currentHead().revision());
        }
        if (Unrest.of(store).hasLastedLongEnough(data.problem().site(), wall)) {
            return choice.settledBut(Set.of(), standing);
        }
        Predicate<String> searched = findings.searched();
        return searched == null
                ? choice
                : choice.settledBut(
                        Unrest.provisional(standing, plan, data).stream()
                                .filter(searched.negate())
                                .collect(Collectors.toSet()),
                        standing);
    }

    /** Bringing the ledger of freight up to date can change the problem, and so the ledger again. */
    private Dock dock(Instant wall) {
        for (int turn = 1; ; turn++) {
            Situation situation = new Situation(store, wall);
            Problem problem = situation.problem();
            ProblemData data = new ProblemData(problem.settledAt(problem.previous(), situation.provisional()));
            if (turn > MOST_TURNS || !FreightRecorder.record(store, outbox, wall, situation, data)) {
                return new Dock(situation, data);
            }
        }
    }

    /** It lists no changes, which would keep the trucks on record for good. */
    Optional<DoorPlan> last(Instant wall) {
        return store.plan().get().map(standing -> {
            Present present = new Present(store.currentHead().present(wall), List.of(), List.of());
            ProblemData empty = new ProblemData(Problem.running(store.site(), List.of(), present));
            return new DoorPlan(
                    store.currentHead().nextRevision(),
                    standing.sequence() + 1,
                    Plans.of(empty, Repair.fcfs(empty), Strategy.REPAIR),
                    List.of(),
                    BigDecimal.ZERO,
                    null,
                    Set.of());
        });
    }

    /** Sends the stored plan again, and has the next tick check it and show the site. */
    void republish() {
        store.plan().get().ifPresent(outbox::send);
        Planned planned = planned();
        store.planned().put(new Planned(planned.revision(), Limits.FIRST_TIME, planned.path(), planned.notices()));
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

    private DoorPlan publish(
            ProblemData data, @Nullable DoorPlan standing, Choice choice, List<String> warnings, Instant wall) {
        Plan plan = choice.plan();
        DoorPlan next = DoorPlan.following(
                        standing,
                        store.currentHead().revision(),
                        plan.inForce(warnings),
                        data.prices().decimal(data.promises().priceOfShortNotice(Stays.of(data, plan.assignments()))),
                        choice.standsInFor(),
                        stay -> {
                            Integer truck = data.truckIndex(stay.truck());
                            return truck != null
                                    && !data.window(truck).docked()
                                    && Promises.isWithinNotice(data.problem(), stay);
                        })
                .withProvisional(Objects.requireNonNullElseGet(
                        choice.provisional(), () -> Unrest.provisional(standing, plan, data)));
        store.unrest().put(Unrest.of(store).after(next, wall));
        store.plan().put(next);
        outbox.send(next);
        if (standing != null) {
            new Herald(store, outbox).published(standing, next, wall);
        }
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
