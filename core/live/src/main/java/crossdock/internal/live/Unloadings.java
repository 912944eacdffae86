package crossdock.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The visits of one truck id that brought freight by destination, oldest first. They are kept for as long as any of it waits. */
public record Unloadings(List<Unloading> visits) {

    /** A correction can reach those that are emptied, so the last few stay. */
    private static final int MOST_EMPTIED = 20;

    static List<Unloading> of(SiteStore store, String feeder) {
        return waiting(store, feeder)
                .get()
                .or(() -> emptied(store, feeder).get())
                .map(Unloadings::visits)
                .orElse(List.of());
    }

    /** By truck id, those of all the ids in this kind. */
    static Map<String, List<Unloading>> all(SiteStore store, SiteStore.Kind<Unloadings> kind) {
        Map<String, List<Unloading>> found = new TreeMap<>();
        store.scan(kind, "", SiteStore.LAST, each -> {
            found.put(each.visits().get(0).feeder(), each.visits());
            return true;
        });
        return found;
    }

    /** Returns the shares that the days gain and lose by it. */
    static List<DayShare> replace(SiteStore store, String feeder, List<Unloading> before, List<Unloading> after) {
        if (before.equals(after)) {
            return List.of();
        }
        List<Unloading> emptied = after.stream().filter(Unloading::isEmptied).toList();
        List<Unloading> kept = new ArrayList<>(after);
        kept.removeAll(emptied.subList(0, Math.max(0, emptied.size() - MOST_EMPTIED)));
        boolean waits = emptied.size() < after.size();
        (waits ? emptied(store, feeder) : waiting(store, feeder)).clear();
        SiteStore.Slot<Unloadings> slot = waits ? waiting(store, feeder) : emptied(store, feeder);
        if (kept.isEmpty()) {
            slot.clear();
        } else {
            slot.put(new Unloadings(List.copyOf(kept)));
        }
        List<DayShare> lost = new ArrayList<>(shares(before).toList());
        List<DayShare> gained = new ArrayList<>(shares(after).toList());
        gained.removeIf(lost::remove);
        lost.forEach(share -> gained.add(share.negated()));
        return gained;
    }

    private static Stream<DayShare> shares(List<Unloading> visits) {
        return visits.stream().flatMap(visit -> visit.gone().stream()).flatMap(part -> Stream.ofNullable(part.share()));
    }

    private static SiteStore.Slot<Unloadings> waiting(SiteStore store, String feeder) {
        return store.slot(SiteStore.WAITING_FREIGHT, item(feeder));
    }

    private static SiteStore.Slot<Unloadings> emptied(SiteStore store, String feeder) {
        return store.slot(SiteStore.GONE_FREIGHT, item(feeder));
    }

    /** An id may begin with a character that is stored after {@link SiteStore#LAST}. */
    private static String item(String feeder) {
        return "-" + feeder;
    }
}
