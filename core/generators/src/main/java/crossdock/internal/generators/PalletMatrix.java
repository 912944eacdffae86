package crossdock.internal.generators;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws each inbound truck's destinations, then spreads pallets so that every truck holds exactly a trailer load. */
final class PalletMatrix {
    private static final int TRAILER = 24;
    /** Free draws leave some outbound truck unfillable ever more often as the fleet grows. After these, deal evenly. */
    private static final int FREE_DRAWS = 50;

    private final int size;
    private final int destinations;
    private final SplittableRandom random;

    PalletMatrix(int size, int destinations, SplittableRandom random) {
        this.size = size;
        this.destinations = destinations;
        this.random = random;
    }

    /** Pallets by inbound and outbound truck. */
    int[][] draw() {
        for (int attempt = 0; ; attempt++) {
            int[][] pallets = onePalletPerDestination(attempt >= FREE_DRAWS);
            if (fill(pallets)) {
                return pallets;
            }
        }
    }

    private int[][] onePalletPerDestination(boolean evenly) {
        int[][] pallets = new int[size][size];
        Random shuffler = new Random(random.nextLong());
        List<Integer> cards = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Deque<Integer> deck = new ArrayDeque<>();
        for (int[] row : pallets) {
            if (!evenly) {
                deck.clear();
            }
            int missing = Math.min(size, destinations - 1 + random.nextInt(3));
            while (missing > 0) {
                if (deck.isEmpty()) {
                    Collections.shuffle(cards, shuffler);
                    deck.addAll(cards);
                }
                int to = deck.remove();
                missing -= 1 - row[to];
                row[to] = 1;
            }
        }
        return pallets;
    }

    /** A maximum flow, a pallet at a time, stands in for the paper's integer program. */
    private boolean fill(int[][] pallets) {
        int[] room = new int[size];
        Arrays.setAll(
                room,
                to -> TRAILER - Arrays.stream(pallets).mapToInt(row -> row[to]).sum());
        if (Arrays.stream(room).anyMatch(left -> left < 0 || left == TRAILER)) {
            return false;
        }
        int[][] targets = Arrays.stream(pallets)
                .map(row -> IntStream.range(0, size).filter(to -> row[to] > 0).toArray())
                .toArray(int[][]::new);
        for (int round = 0; round < TRAILER; round++) {
            for (int from = 0; from < size; from++) {
                if (targets[from].length <= round && !addPallet(pallets, targets, room, from, new BitSet())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds a pallet to the inbound truck, passing another truck's pallet on where an outbound truck is full. */
    private boolean addPallet(int[][] pallets, int[][] targets, int[] room, int from, BitSet tried) {
        int offset = random.nextInt(targets[from].length);
        for (int step = 0; step < targets[from].length; step++) {
            int to = targets[from][(offset + step) % targets[from].length];
            if (room[to] > 0 || (!tried.get(to) && makeRoom(pallets, targets, room, to, tried))) {
                room[to]--;
                pallets[from][to]++;
                return true;
            }
        }
        return false;
    }

    private boolean makeRoom(int[][] pallets, int[][] targets, int[] room, int to, BitSet tried) {
        tried.set(to);
        for (int other = 0; other < size; other++) {
            if (pallets[other][to] > 1 && addPallet(pallets, targets, room, other, tried)) {
                pallets[other][to]--;
                room[to]++;
                return true;
            }
        }
        return false;
    }
}
