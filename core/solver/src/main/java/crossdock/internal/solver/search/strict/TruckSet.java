package crossdock.internal.solver.search.strict;

/** Trucks in the order they were added. Clearing costs only as much as the set holds. */
final class TruckSet {
    private final int[] members;
    private final boolean[] present;
    private int size;

    TruckSet(int trucks) {
        members = new int[trucks];
        present = new boolean[trucks];
    }

    void add(int truck) {
        if (!present[truck]) {
            present[truck] = true;
            members[size++] = truck;
        }
    }

    boolean contains(int truck) {
        return present[truck];
    }

    int size() {
        return size;
    }

    int get(int index) {
        return members[index];
    }

    void clear() {
        while (size > 0) {
            present[members[--size]] = false;
        }
    }
}
