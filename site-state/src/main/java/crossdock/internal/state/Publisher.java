package crossdock.internal.state;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.live.Candidate;
import crossdock.internal.model.live.DoorPlan;
import crossdock.internal.model.planning.Repair;
import crossdock.internal.model.planning.Tidy;
import crossdock.internal.model.report.Plans;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.state.SiteStore.Head;
import crossdock.internal.state.SiteStore.Planned;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps a configured site's published plan valid for its newest facts. */
final class Publisher {
    private final SiteStore store;
    private final Facts facts;
    private final Outbox outbox;

    Publisher(SiteStore store, Outbox outbox) {
        this.store = store;
        this.outbox = outbox;
        facts = new Facts(store);
    }

    boolean isBehind(Head head, Instant wall) {
        Planned planned = store.planned().get().orElse(Planned.NEW);
        return head.revision() > planned.revision()
                || (planned.reviewAt() != null && !head.present(wall).isBefore(planned.reviewAt()));
    }

    /** The site as it stands. */
    Problem problem(Instant wall) {
        return problem(
                wall, store.plan().get().map(plan -> plan.plan().assignments()).orElse(List.of()));
    }

    private Problem problem(Instant wall, List<Assignment> published) {
        Site site = site();
        Instant now = facts.head().present(wall);

        List<Truck> trucks =
                store.bookings().stream().map(SiteStore.Booking::open).toList();
        return new Problem(site, Problem.defaultStart(site, trucks), null, trucks, new Present(now, published));
    }

    /**
     * Repairs the published plan, or replaces it by the offered one unless that is worse, and publishes any change.
     *
     * @return the sequence number of the plan that then stands
     */
    long refresh(Instant wall, @Nullable Candidate offered) {
        DoorPlan standing = store.plan().get().orElse(null);
        List<Assignment> published =
                standing == null ? List.of() : standing.plan().assignments();
        new Departures(store, published, facts.head().present(wall)).forget(site());
        Dock dock = new Dock(problem(wall, published));
        Head head = facts.head();
        Plan plan = Plans.of(dock, mend(dock, published), Strategy.REPAIR);
        if (standing != null && plan.content().equals(standing.plan().content())) {
            plan = standing.plan();
        }
        if (offered != null) {
            Plan adopted = adopt(dock, offered, head.revision());
            plan = Plan.RANK.compare(adopted, plan) <= 0 ? adopted : plan;
        }
        store.planned()
                .put(new Planned(head.revision(), Departures.nextReview(plan.assignments(), head.present(wall))));
        if (standing != null && plan.equals(standing.plan())) {
            return standing.sequence();
        }
        DoorPlan next = DoorPlan.following(standing, head.revision(), plan);
        store.plan().put(next);
        outbox.send(next);
        return next.sequence();
    }

    private Site site() {
        return store.site().get().orElseThrow().site();
    }

    /** A proof holds for the problem that was solved, so it is dropped if anything has changed since. */
    private static Plan adopt(Dock dock, Candidate candidate, long revision) {
        Plan solved = candidate.plan();
        Plan mended = Plans.of(dock, mend(dock, solved.assignments()), solved.strategy());
        return candidate.round().revision() == revision && mended.content().equals(solved.content()) ? solved : mended;
    }

    private static Stays mend(Dock dock, List<Assignment> earlier) {
        Validator.Verdict verdict = Validator.check(dock, earlier);
        return verdict.faults().isEmpty() ? verdict.stays() : Tidy.of(dock, Repair.of(dock, earlier));
    }
}
