package crossdock.internal.live.yard;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One thing that has changed for a truck.
 *
 * @param visit as the plan has it, or last had it. Null for a truck that brings a load and has no stay
 * @param change null unless its stay has changed
 * @param load null unless the news is about one that it brings
 */
public record TruckNews(
        Kind kind, Plan.@Nullable Visit visit, DoorPlan.@Nullable Change change, Plan.@Nullable Missed load) {
    /** Receivers know these by name. */
    public enum Kind {
        TRUCK_PLANNED,
        TRUCK_MOVED,
        TRUCK_SETTLED,
        TRUCK_REMOVED,
        TRUCK_CALLED,
        LOAD_MISSED,
        LOAD_RECOVERED;

        /** As in {@code truck.moved}. */
        public String type() {
            return Words.of(this).replace('-', '.');
        }
    }

    public String truck() {
        return visit == null ? requireNonNull(load).from() : visit.stay().truck();
    }

    /**
     * What a plan says that the one before it did not.
     *
     * @param earlier the dock under that one, now. A truck that has left and is forgotten is no news
     */
    public static List<TruckNews> between(DoorPlan before, DoorPlan after, Yard earlier) {
        Map<String, Plan.Visit> was = before.visits();
        Map<String, Plan.Visit> is = after.visits();
        List<TruckNews> news = new ArrayList<>();
        Set<String> settled = new TreeSet<>(before.provisional());
        settled.removeAll(after.provisional());
        for (DoorPlan.Change change : after.changes()) {
            settled.remove(change.truck());
            Plan.Visit visit = requireNonNull(is.getOrDefault(change.truck(), was.get(change.truck())));
            if (change.after() != null) {
                news.add(new TruckNews(
                        change.before() == null ? Kind.TRUCK_PLANNED : Kind.TRUCK_MOVED, visit, change, null));
            } else if (visit.actuals().dockedAt() == null && !earlier.hasLeft(visit)) {
                news.add(new TruckNews(Kind.TRUCK_REMOVED, visit, change, null));
            }
        }
        settled.stream()
                .flatMap(truck -> Stream.ofNullable(is.get(truck)))
                .forEach(visit -> news.add(new TruckNews(Kind.TRUCK_SETTLED, visit, null, null)));
        news.addAll(ofLoads(before.plan().content(), after.plan().content(), is));
        return news;
    }

    private static List<TruckNews> ofLoads(Plan.Content before, Plan.Content after, Map<String, Plan.Visit> visits) {
        Map<Lot, Plan.Missed> known = missed(before);
        List<TruckNews> news = new ArrayList<>();
        BiConsumer<Kind, Plan.Missed> tell =
                (kind, load) -> news.add(new TruckNews(kind, visits.get(load.from()), null, load));
        missed(after).forEach((lot, load) -> {
            Plan.Missed was = known.remove(lot);
            if (was == null || was.units() != load.units()) {
                tell.accept(Kind.LOAD_MISSED, load);
            }
        });
        for (Plan.Move move : known.isEmpty() ? List.<Plan.Move>of() : after.moves()) {
            if (move.toDoor() != null) {
                Optional.ofNullable(known.remove(Lot.of(move.from(), move.to(), move.destination())))
                        .ifPresent(load -> tell.accept(Kind.LOAD_RECOVERED, load));
            }
        }
        return news;
    }

    private static Map<Lot, Plan.Missed> missed(Plan.Content plan) {
        Map<Lot, Plan.Missed> loads = new LinkedHashMap<>();
        plan.missed()
                .forEach(load -> loads.merge(
                        Lot.of(load.from(), load.to(), load.destination()),
                        load,
                        (one, other) -> new Plan.Missed(
                                one.from(), one.to(), one.destination(), one.units() + other.units(), one.reason())));
        return loads;
    }

    /** A truck's pallets for one destination, or else for one truck. */
    private record Lot(
            String from, @Nullable String to, @Nullable String destination) {
        static Lot of(String from, @Nullable String to, @Nullable String destination) {
            return new Lot(from, destination == null ? to : null, destination);
        }
    }
}
