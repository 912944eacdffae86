package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Transfer;
import crossdock.internal.solver.search.FastRandom;
import java.util.Arrays;

/**
 * One solution's loads: how many units go between which trucks. Those that are booked stay, and freight by destination
 * comes and goes. A change is made at once, and can be taken back.
 */
final class Loads {
    /** A truck's loads are those from its entry in the first array up to its entry in the second. */
    final int[] first;

    final int[] until;
    final int[] partner;
    final int[] units;

    final int[] onOption;

    /** The units on no truck, by lot and by inbound truck. */
    final int[] left;

    final int[] leftBy;
    final int[] room;

    private final Options options;

    /** The change on trial, as an option and a number of units for each step. */
    private int[] journal = new int[64];

    private int written;

    Loads(SearchData trucks) {
        options = trucks.options;
        first = new int[trucks.size + 1];
        for (int truck = 0; truck < trucks.size; truck++) {
            first[truck + 1] = first[truck] + trucks.booked(truck).length + options.count(truck);
        }
        until = first.clone();
        partner = new int[first[trucks.size]];
        units = new int[partner.length];
        for (int truck = 0; truck < trucks.size; truck++) {
            for (Transfer load : trucks.booked(truck)) {
                link(truck, trucks.number(load.partnerOf(trucks.original(truck))), load.units());
            }
        }
        onOption = new int[options.lot.length];
        left = options.units.clone();
        leftBy = new int[trucks.size];
        for (int lot = 0; lot < left.length; lot++) {
            leftBy[options.feeder[lot]] += left[lot];
        }
        room = options.room.clone();
        for (int option = 0; option < onOption.length; option++) {
            if (options.atStart[option] > 0) {
                apply(option, options.atStart[option]);
            }
        }
    }

    int count(int truck) {
        return until[truck] - first[truck];
    }

    /** The truck itself if it has no loads. */
    int anyPartner(int truck, FastRandom random) {
        return count(truck) == 0 ? truck : partner[first[truck] + random.below(count(truck))];
    }

    /** Puts more of a lot's units that have no truck on this option's, or with a negative number takes them off. */
    void add(int option, int more) {
        if (written == journal.length) {
            journal = Arrays.copyOf(journal, 2 * written);
        }
        journal[written++] = option;
        journal[written++] = more;
        apply(option, more);
    }

    int steps() {
        return written / 2;
    }

    int optionOf(int step) {
        return journal[2 * step];
    }

    int unitsOf(int step) {
        return journal[2 * step + 1];
    }

    void keep() {
        written = 0;
    }

    void drop() {
        while (written > 0) {
            written -= 2;
            apply(journal[written], -journal[written + 1]);
        }
    }

    private void apply(int option, int more) {
        int lot = options.lot[option];
        int feeder = options.feeder[lot];
        int taker = options.taker[option];
        onOption[option] += more;
        left[lot] -= more;
        leftBy[feeder] -= more;
        room[taker] -= more;
        link(feeder, taker, more);
        link(taker, feeder, more);
    }

    /** All that goes between two trucks counts as one load, so that a change meets each partner once. */
    private void link(int truck, int other, int more) {
        int load = first[truck];
        while (load < until[truck] && partner[load] != other) {
            load++;
        }
        if (load == until[truck]) {
            partner[until[truck]++] = other;
            units[load] = 0;
        }
        units[load] += more;
        if (units[load] == 0) {
            until[truck]--;
            partner[load] = partner[until[truck]];
            units[load] = units[until[truck]];
        }
    }
}
