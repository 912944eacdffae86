package crossdock.internal.live;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.yard.TruckNews;
import crossdock.internal.live.yard.Yard;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tells what each plan changes for each truck, and calls trucks to their doors, for as long as anyone listens. */
public final class Herald {
    /**
     * Stored while anyone listens.
     *
     * @param asOf the minute on the site's clock
     * @param doors by truck, where those that are called have been told to go
     */
    public record Calls(Instant asOf, Map<String, String> doors) {}

    private final SiteStore store;
    private final Outbox outbox;

    public Herald(SiteStore store, Outbox outbox) {
        this.store = store;
        this.outbox = outbox;
    }

    /** For a site that has a plan. What is so already is no news. */
    public void begin(Instant wall) {
        if (store.calls().get().isEmpty()) {
            call(store.plan().get().orElseThrow(), Map.of(), wall);
        }
    }

    public void end() {
        store.calls().clear();
    }

    void published(DoorPlan before, DoorPlan after, Instant wall) {
        store.calls().get().ifPresent(calls -> {
            Yard earlier =
                    new Yard(before.plan(), store.site(), store.currentHead().present(wall));
            List<TruckNews> news = new ArrayList<>(TruckNews.between(before, after, earlier));
            news.addAll(call(after, calls.doors(), wall));
            outbox.send(after, news);
        });
    }

    /** A truck's turn can come with no new plan. */
    void tick(Instant wall) {
        store.calls().get().filter(calls -> !calls.asOf().equals(minute(wall))).ifPresent(calls -> {
            DoorPlan plan = store.plan().get().orElseThrow();
            outbox.send(plan, call(plan, calls.doors(), wall));
        });
    }

    private List<TruckNews> call(DoorPlan plan, Map<String, String> told, Instant wall) {
        Yard yard = new Yard(plan.plan(), store.site(), store.currentHead().present(wall));
        Map<String, String> doors = new TreeMap<>();
        List<TruckNews> news = new ArrayList<>();
        for (Plan.Visit visit : plan.plan().content().visits()) {
            Assignment stay = visit.stay();
            if (yard.isCalled(visit)) {
                doors.put(stay.truck(), stay.door());
                if (!stay.door().equals(told.get(stay.truck()))) {
                    news.add(new TruckNews(TruckNews.Kind.TRUCK_CALLED, visit, null, null));
                }
            }
        }
        store.calls().put(new Calls(minute(wall), doors));
        return news;
    }

    private Instant minute(Instant wall) {
        return store.currentHead().present(wall).truncatedTo(ChronoUnit.MINUTES);
    }
}
