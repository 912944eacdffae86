package crossdock.internal.state;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Door;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.model.live.Candidate;
import crossdock.internal.model.live.DoorPlan;
import crossdock.internal.model.live.SiteView;
import crossdock.internal.model.planning.Repair;
import crossdock.internal.model.report.Plans;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Promises;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.state.SiteStore.Head;
import crossdock.internal.state.SiteStore.Notice;
import crossdock.internal.state.SiteStore.Planned;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a configured site's published plan valid for its newest facts. */
final class Publisher {
    /** How long a plan warns of what has left no other trace, such as a door that was removed while it was in use. */
    private static final Duration NOTICE_TIME = Duration.ofHours(1);

    /**
     * A round's result.
     *
     * @param required the site's policy asks for this path, so it replaces a plan of the other whatever the two cost
     */
    record Offer(Candidate candidate, boolean required) {}

    private final SiteStore store;
    private final Outbox outbox;

    Publisher(SiteStore store, Outbox outbox) {
        this.store = store;
        this.outbox = outbox;
    }

    boolean isBehind(Head head, Instant wall) {
        Planned planned = planned();
        return head.revision() > planned.revision()
                || (planned.reviewAt() != null && !head.present(wall).isBefore(planned.reviewAt()));
    }

    /**
     * Repairs the published plan, or replaces it by the offered one if that is better, and publishes any change.
     *
     * @return the sequence number of the plan that then stands
     */
    long refresh(Instant wall, @Nullable Offer offer) {
        forgetOldClosures(wall);
        DoorPlan standing = store.plan().get().orElse(null);
        Situation situation = new Situation(store, wall);
        Dock dock = new Dock(situation.problem());
        if (new Departures(
                        store,
                        situation,
                        dock,
                        standing == null ? List.of() : standing.plan().content().visits())
                .forget()) {
            situation = new Situation(store, wall);
            dock = new Dock(situation.problem());
        }
        List<Notice> notices = notices(situation);
        List<String> warnings = Stream.concat(
                        situation.warnings().stream(), notices.stream().map(Notice::text))
                .toList();
        Plan plan = repair(dock, standing);
        boolean news = standing == null
                || !plan.inForce(warnings)
                        .content()
                        .saysTheSameAs(standing.plan().content());
        Strategy path = planned().path();
        if (offer != null) {
            Plan adopted = adopt(dock, offer.candidate());
            int order = Plan.RANK.compare(adopted, plan);
            boolean switches = offer.required() && path != null && path != adopted.strategy();
            boolean confirmsRepair = order == 0 && plan.strategy() == Strategy.REPAIR;
            if (order < 0 || switches || confirmsRepair) {
                plan = adopted;
                path = adopted.strategy();
                news = true;
            } else if (order == 0
                    && adopted.proof().optimal()
                    && !(news || standing == null ? plan : standing.plan())
                            .proof()
                            .optimal()) {
                // A plan that costs as much as an optimal one is optimal, so no truck need move.
                plan = plan.with(adopted.proof());
                news = true;
            }
        }
        long revision = store.currentHead().revision();
        Instant reviewAt = Stream.concat(
                        Stream.ofNullable(situation.nextChange()),
                        notices.stream().map(Notice::until))
                .min(Comparator.naturalOrder())
                .orElse(null);
        store.planned().put(new Planned(revision, reviewAt, path, notices));
        DoorPlan current = standing == null || news ? publish(dock, standing, revision, plan, warnings) : standing;
        Problem problem = dock.problem();
        outbox.send(new SiteView(
                revision,
                current.sequence(),
                Problem.running(problem.site(), problem.trucks(), Present.under(situation.now(), current.plan()))));
        return current.sequence();
    }

    /** The next plan carries the text, as do those of the following hour. */
    void warn(String text, Instant now) {
        Planned planned = planned();
        List<Notice> notices = new ArrayList<>(planned.notices());
        notices.add(new Notice(text, now.plus(NOTICE_TIME)));
        store.planned().put(new Planned(planned.revision(), now, planned.path(), List.copyOf(notices)));
    }

    private void forgetOldClosures(Instant wall) {
        Instant cutoff = store.currentHead().present(wall).minus(SiteStore.MEMORY);
        store.doorLog().get().ifPresent(log -> {
            DoorLog recent = log.since(store.site(), cutoff);
            if (recent.events().size() < log.events().size()) {
                store.doorLog().put(recent);
            }
        });
    }

    /** A plan in which no stay has changed is still that of the path which it came from. */
    private Plan repair(Dock dock, @Nullable DoorPlan standing) {
        List<Assignment> previous = dock.problem().previous();
        Stays stays = Repair.mend(dock, previous);
        if (standing != null && new HashSet<>(previous).containsAll(Plans.assignments(dock, stays))) {
            return Plans.of(dock, stays, standing.plan().strategy());
        }
        Head head = store.currentHead();
        if (head.revision() == planned().revision()) {
            // The clock alone has changed the site, and that needs a round as any event does.
            store.head().put(head.changed(0, 0));
        }
        return Plans.of(dock, stays, Strategy.REPAIR);
    }

    /** A proof holds for the problem that was solved, so it is dropped if anything has changed since. */
    private Plan adopt(Dock dock, Candidate candidate) {
        Plan solved = candidate.plan();
        Plan mended = Plans.of(dock, Repair.mend(dock, solved.assignments()), solved.strategy());
        boolean same = candidate.round().revision() == store.currentHead().revision()
                && mended.content().saysTheSameAs(solved.content());
        return same ? solved : mended;
    }

    private DoorPlan publish(Dock dock, @Nullable DoorPlan standing, long revision, Plan plan, List<String> warnings) {
        DoorPlan next = DoorPlan.following(
                standing,
                revision,
                plan.inForce(warnings),
                plan.content().cost().change(),
                stay -> {
                    Integer truck = dock.truckIndex(stay.truck());
                    return truck != null
                            && !dock.window(truck).docked()
                            && Promises.isWithinNotice(dock.problem(), stay);
                });
        store.plan().put(next);
        outbox.send(next);
        return next;
    }

    private List<Notice> notices(Situation situation) {
        Instant now = situation.now();
        Set<String> doors =
                situation.problem().site().doors().stream().map(Door::id).collect(Collectors.toSet());
        List<String> displaced = situation.problem().previous().stream()
                .filter(stay -> stay.end().isAfter(now) && !doors.contains(stay.door()))
                .map(stay -> stay.truck() + " at " + stay.door())
                .toList();
        List<Notice> notices = new ArrayList<>(planned().notices());
        notices.removeIf(notice -> !notice.until().isAfter(now));
        if (!displaced.isEmpty()) {
            notices.add(new Notice(
                    "A change of the site removed doors that were in use: " + Words.some(displaced) + ".",
                    now.plus(NOTICE_TIME)));
        }
        return List.copyOf(notices);
    }

    private Planned planned() {
        return store.planned().get().orElse(Planned.NEW);
    }
}
