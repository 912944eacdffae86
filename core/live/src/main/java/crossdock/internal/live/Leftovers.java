package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.ProblemData;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The pallets that have been unloaded at a site and have no truck to leave on, oldest first. They outlive their trucks. */
public record Leftovers(List<Entry> entries) {
    /** A site that never clears its floor must not grow for ever, so past this many the oldest count as one. */
    private static final int MOST_LISTED = 500;

    private static final int MOST_CLEARED = 2_000;
    static final String EARLIER = "earlier trucks";

    /**
     * One visit's pallets for one truck.
     *
     * @param appointment the feeder's, which tells its visits apart
     * @param since when the feeder docked
     * @param noticed when they were first seen to have no truck
     * @param settled the load has left the site's state with one of its trucks. Until then, news can still give it a truck
     */
    public record Entry(
            String feeder,
            String taker,
            Instant appointment,
            int units,
            Instant since,
            Instant noticed,
            boolean settled) {
        private List<Object> key() {
            return List.of(feeder, taker, appointment);
        }

        private List<Object> unloading() {
            return List.of(feeder, taker, since);
        }

        /** One that does not name their truck is no word on pallets that still had a truck at the time. */
        boolean isClearedBy(Event event) {
            return event.fact() instanceof Event.LoadsCleared cleared
                    && cleared.destination() == null
                    && (cleared.from() == null || cleared.from().equals(feeder))
                    && (cleared.to() == null || cleared.to().equals(taker))
                    && !event.at().isBefore(cleared.to() == null ? noticed : since);
        }

        private Entry plus(Entry other) {
            return new Entry(
                    feeder,
                    taker,
                    appointment,
                    (int) Math.min(Limits.FLOOR_UNITS, (long) units + other.units),
                    since,
                    Collections.max(List.of(noticed, other.noticed)),
                    settled);
        }
    }

    static Leftovers of(SiteStore store) {
        return store.leftovers().get().orElseGet(() -> new Leftovers(List.of()));
    }

    /** Returns whether the store had others. */
    boolean saveIn(SiteStore store) {
        boolean changed = !equals(of(store));
        if (changed) {
            store.leftovers().put(this);
        }
        return changed;
    }

    /** Those in the store, and those of the dock as it stood before the {@link Settlement} of this revision. */
    static Leftovers updated(SiteStore store, ProblemData data, Instant now, long revision) {
        List<Entry> entries = of(store).entries();
        Map<List<Object>, Entry> known = new HashMap<>();
        entries.forEach(entry -> known.put(entry.key(), entry));
        // Such a truck lacks a stay only through a missing or wrong report, and most likely took its loads.
        Set<String> cameUnplanned = data.problem().trucks().stream()
                .filter(truck -> truck.actuals().hasCome() && data.truckIndex(truck.id()) == null)
                .map(Truck::id)
                .collect(Collectors.toSet());
        Map<List<Object>, Entry> found = new LinkedHashMap<>();
        for (Cargo.Stranded each : data.cargo().stranded()) {
            Truck feeder = data.truck(each.from());
            String taker = each.load().to();
            if (taker != null
                    && data.window(each.from()).docked()
                    && each.cause() != Cargo.Cause.AFTER_PLANNING_WINDOW
                    && !cameUnplanned.contains(taker)) {
                Optional<SettledLoad> settled = store.settledLoad(taker, feeder.id(), feeder.appointment())
                        .get();
                if (settled.filter(load -> load.revision() < revision).isPresent()) {
                    // Late news has brought its feeder back. What became of the load is known already.
                    continue;
                }
                Entry earlier = known.get(List.of(feeder.id(), taker, feeder.appointment()));
                Entry entry = new Entry(
                        feeder.id(),
                        taker,
                        feeder.appointment(),
                        each.load().units(),
                        data.problem().grid().instant(data.window(each.from()).earliestStart()),
                        earlier == null || earlier.noticed().isAfter(now) ? now : earlier.noticed(),
                        settled.isPresent());
                found.merge(entry.key(), entry, Entry::plus);
            }
        }
        // News can bring a forgotten feeder back, even under another appointment, and its pallets must not count twice.
        List<Entry> kept = entries.stream().filter(Entry::settled).toList();
        Set<List<Object>> unloadings = kept.stream().map(Entry::unloading).collect(Collectors.toSet());
        found.values().removeIf(entry -> unloadings.contains(entry.unloading()));
        kept.forEach(entry -> found.put(entry.key(), entry));
        return bounded(
                found.values().stream()
                        .sorted(Comparator.comparing(Entry::since)
                                .thenComparing(Entry::feeder)
                                .thenComparing(Entry::taker))
                        .toList(),
                CapacityLog.of(store));
    }

    private static Leftovers bounded(List<Entry> all, CapacityLog log) {
        if (all.size() <= MOST_LISTED) {
            return new Leftovers(all);
        }
        Map<Boolean, List<Entry>> byCleared = all.stream()
                .filter(Entry::settled)
                .collect(Collectors.partitioningBy(entry -> log.clearing(entry).isPresent()));
        List<Entry> cleared = requireNonNull(byCleared.get(true));
        List<Entry> lying = requireNonNull(byCleared.get(false));
        Set<Entry> gone = new HashSet<>(cleared.subList(0, Math.max(0, cleared.size() - MOST_CLEARED)));
        List<Entry> kept = new ArrayList<>();
        if (lying.size() > MOST_LISTED) {
            List<Entry> oldest = lying.subList(0, lying.size() - MOST_LISTED + 1);
            Entry first = oldest.get(0);
            gone.addAll(oldest);
            kept.add(oldest.stream()
                    .reduce(
                            new Entry(EARLIER, EARLIER, first.since(), 0, first.since(), first.noticed(), true),
                            Entry::plus));
        }
        all.stream().filter(entry -> !gone.contains(entry)).forEach(kept::add);
        return new Leftovers(List.copyOf(kept));
    }

    Leftovers without(Predicate<Entry> gone) {
        return new Leftovers(entries.stream().filter(gone.negate()).toList());
    }

    /** For a problem. One that is cleared is listed while its load is too, which would otherwise count for a whole day. */
    List<Leftover> at(Instant now, CapacityLog log) {
        List<Leftover> listed = new ArrayList<>();
        for (Entry entry : entries) {
            Instant cleared = log.clearing(entry)
                    .map(event -> Collections.max(List.of(entry.since(), Collections.min(List.of(event.at(), now)))))
                    .orElse(null);
            if (cleared == null || !entry.settled()) {
                listed.add(new Leftover(entry.feeder(), entry.taker(), entry.units(), entry.since(), cleared));
            }
        }
        return listed;
    }
}
