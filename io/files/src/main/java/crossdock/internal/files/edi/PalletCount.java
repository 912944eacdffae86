package crossdock.internal.files.edi;

import crossdock.internal.files.edi.ShipTos.Place;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.BadInput;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts a notice's pallets by destination. A level's own count is a total, and so includes those of its parts. */
final class PalletCount {
    private final Notice notice;
    private final ShipTos shipTos;
    private final Reading reading;
    private final Set<String> labels = new HashSet<>();

    /** What lies within a level. */
    private static final class Sum {
        private final Map<Place, Long> pallets = new LinkedHashMap<>();

        /** The amount of the goods that are on no pallet so far. */
        private final Map<Place, Long> loose = new LinkedHashMap<>();

        /** The places of goods on pallets that were counted before. */
        private final Set<Place> riding = new HashSet<>();

        /** With the pallets that were counted before. */
        private long listed;

        void add(Sum part) {
            part.pallets.forEach((place, count) -> pallets.merge(place, count, Long::sum));
            part.loose.forEach((place, amount) -> loose.merge(place, amount, Long::sum));
            riding.addAll(part.riding);
            listed += part.listed;
        }
    }

    private PalletCount(Notice notice, ShipTos shipTos, Reading reading) {
        this.notice = notice;
        this.shipTos = shipTos;
        this.reading = reading;
    }

    /** Empty if the notice counts no pallets. */
    static List<Load> loads(Notice notice, ShipTos shipTos, Reading reading) {
        PalletCount count = new PalletCount(notice, shipTos, reading);
        return count.loads(count.sum(notice.contents, Place.UNNAMED, false));
    }

    private Sum sum(Level level, Place outer, boolean countedAbove) {
        Place place = shipTos.of(level, outer, notice.message);
        Sum sum = new Sum();
        level.parts.forEach(part -> sum.add(sum(part, place, countedAbove || level.pallets > 0)));
        if (level.parts.isEmpty()) {
            sum.loose.put(place, Math.max(1, level.pieces));
        } else if (level.pieces > 0 && sum.listed == 0 && sum.loose.size() == 1) {
            sum.loose.replaceAll((only, amount) -> level.pieces);
        }
        long stated = level.pallets > 0 || countedAbove || sum.listed > 0 ? level.pallets : level.impliedPallets;
        if (stated > 0) {
            settle(level, place, stated, sum);
        }
        return sum;
    }

    /** Puts the loose goods on those of the level's pallets that its parts do not list. */
    private void settle(Level level, Place place, long stated, Sum sum) {
        long unlisted = stated - sum.listed;
        if (unlisted < 0 || (unlisted > 0 && sum.loose.isEmpty())) {
            reading.note(
                    "A total of pallets differs from those listed under it, and the greater number counts",
                    "%s (%d and %d, segment %d)".formatted(notice.number, stated, sum.listed, level.start.number()));
        }
        if (unlisted <= 0) {
            return;
        }
        long fresh = unlisted;
        for (String label : level.labels) {
            if (!labels.add(label) && fresh > 0) {
                reading.note("These pallets are listed more than once, and count once, for their first ship-to", label);
                fresh--;
            }
        }
        if (sum.loose.isEmpty()) {
            sum.loose.putAll(sum.pallets.size() == 1 ? sum.pallets : Map.of(place, 1L));
        } else if (sum.loose.size() > 1) {
            reading.note(
                    "These notices do not say which pallets are for which ship-to, so they are shared out by quantity",
                    notice.number);
        }
        share(fresh, sum);
        sum.listed = stated;
    }

    /** By largest remainder. If there are enough, each place gets at least one. */
    private static void share(long pallets, Sum sum) {
        List<Place> places = new ArrayList<>(sum.loose.keySet());
        double total =
                sum.loose.values().stream().mapToDouble(Long::doubleValue).sum();
        Map<Place, Double> due = new LinkedHashMap<>();
        Map<Place, Long> given = new LinkedHashMap<>();
        sum.loose.forEach((place, amount) -> due.put(place, pallets * (amount / total)));
        long least = pallets >= places.size() ? 1 : 0;
        due.forEach((place, part) -> given.put(place, Math.max(least, part.longValue())));
        places.sort(Comparator.comparingDouble(place -> given.getOrDefault(place, 0L) - due.getOrDefault(place, 0.0)));
        long rest = pallets - given.values().stream().mapToLong(Long::longValue).sum();
        for (int index = 0; rest != 0; index++) {
            int step = Long.signum(rest);
            Place place = places.get(Math.floorMod(step > 0 ? index : -1 - index, places.size()));
            if (given.getOrDefault(place, 0L) + step >= least) {
                given.merge(place, (long) step, Long::sum);
                rest -= step;
            }
        }
        given.forEach((place, count) -> {
            if (count > 0) {
                sum.pallets.merge(place, count, Long::sum);
            }
        });
        sum.riding.addAll(places);
        sum.loose.clear();
    }

    private List<Load> loads(Sum sum) {
        long all = sum.pallets.values().stream().mapToLong(Long::longValue).sum();
        if (all > Limits.UNITS) {
            throw new BadInput(notice.place() + " has more pallets than the limit of " + Limits.UNITS);
        }
        List<Load> loads = new ArrayList<>();
        int stock = 0;
        for (Map.Entry<Place, Long> entry : sum.pallets.entrySet()) {
            note(entry.getKey(), entry.getValue());
            if (entry.getKey().isStock()) {
                stock += entry.getValue().intValue();
            } else {
                loads.add(Load.forDestination(
                        entry.getKey().name(), entry.getValue().intValue()));
            }
        }
        if (stock > 0) {
            loads.add(Load.toStock(stock));
        }
        sum.riding.addAll(sum.loose.keySet());
        sum.riding.stream()
                .filter(place -> all > 0 && !place.isStock() && !sum.pallets.containsKey(place))
                .map(place -> place.name() + " in " + notice.number)
                .sorted()
                .forEach(place -> reading.note(
                        "These ship-tos have goods but no pallet of their own, so nothing is planned for them", place));
        return loads;
    }

    private void note(Place place, long pallets) {
        String shown = "%s (%d in %s)".formatted(place.name(), pallets, notice.number);
        switch (place.finding()) {
            case UNSERVED ->
                reading.note(
                        "No truck goes to these ship-tos yet, so their pallets wait. "
                                + reading.advice(Hint.STOP, "CODE") + " if one is this dock",
                        shown);
            case THIS_DOCK -> reading.note("The ship-to is this dock, so these pallets go to stock", shown);
            case UNNAMED ->
                reading.note("These pallets have no ship-to, so they go to stock", pallets + " in " + notice.number);
            case SERVED -> {}
        }
    }
}
