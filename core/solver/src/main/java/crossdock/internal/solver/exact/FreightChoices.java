package crossdock.internal.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.Allocation;
import crossdock.internal.model.rules.Freight;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Which truck takes how much of each lot. The units that a lot may have on a truck are cut into pieces of 1, 2, 4 and so
 * on, each of which is taken whole or not at all, and is then priced as any load is.
 */
final class FreightChoices {
    /** A load that exists only if it is taken. */
    record Piece(int lot, Transfer load, BoolVar taken, boolean hinted) {}

    /** The units of a lot that are on no truck. */
    record Rest(Freight.Lot lot, IntVar units, int hinted) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Rest> rests = new ArrayList<>();

    FreightChoices(CpModel model, ProblemData data, Horizon horizon, Stays hint) {
        Freight freight = data.freight();
        Allocation start = freight.inTime(hint);
        Map<List<Integer>, Integer> hinted = new HashMap<>();
        start.parts().forEach(part -> hinted.merge(List.of(part.lot(), part.taker()), part.units(), Integer::sum));
        int[] left = freight.left(start);
        Map<Integer, LinearExprBuilder> aboard = new TreeMap<>();
        for (int index = 0; index < left.length; index++) {
            Freight.Lot lot = freight.lot(index);
            int first = pieces.size();
            for (int taker : freight.takers(lot.place())) {
                if (lot.on(taker, 1).earliestReady(data.window(lot.from())) <= horizon.latestEnd(taker)) {
                    cut(
                            model,
                            index,
                            lot.on(taker, Math.min(lot.units(), freight.room(taker))),
                            hinted.getOrDefault(List.of(index, taker), 0));
                }
            }
            IntVar rest = model.newIntVar(0, lot.units(), "");
            model.addHint(rest, left[index]);
            rests.add(new Rest(lot, rest, left[index]));
            LinearExprBuilder all = LinearExpr.newBuilder().add(rest);
            for (Piece piece : pieces.subList(first, pieces.size())) {
                all.addTerm(piece.taken(), piece.load().units());
                aboard.computeIfAbsent(piece.load().to(), taker -> LinearExpr.newBuilder())
                        .addTerm(piece.taken(), piece.load().units());
            }
            model.addEquality(all, lot.units());
        }
        aboard.forEach((taker, units) -> model.addLessOrEqual(units, freight.room(taker)));
    }

    /** About how many variables the pieces need, if each has so many besides those for its periods. */
    static long size(ProblemData data, Horizon horizon, long each) {
        long periods = IntStream.range(0, data.trucks())
                .mapToLong(
                        truck -> horizon.latestEnd(truck) - data.window(truck).earliestStart())
                .max()
                .orElse(0);
        return data.freight().lots().stream()
                .mapToLong(lot -> (long) data.freight().takers(lot.place()).length
                                * (Integer.SIZE - Integer.numberOfLeadingZeros(lot.units()))
                                * (each + 3 * periods)
                        + (data.supply(Resource.FLOOR).isPriced() ? periods + lot.periods() : 1))
                .sum();
    }

    /** The last piece is what the powers of two leave, so together they make every number up to the most. */
    private void cut(CpModel model, int lot, Transfer most, int hinted) {
        int whole = Integer.highestOneBit(most.units()) - 1;
        int last = most.units() - whole;
        int bits = hinted > whole ? hinted - last : hinted;
        for (int units = 1; units <= whole; units *= 2) {
            add(model, lot, most, units, (bits & units) != 0);
        }
        add(model, lot, most, last, hinted > whole);
    }

    private void add(CpModel model, int lot, Transfer like, int units, boolean hinted) {
        pieces.add(new Piece(
                lot,
                new Transfer(like.from(), like.to(), units, like.readyAfter(), false, like.destination(), null),
                Hinted.bool(model, hinted),
                hinted));
    }

    List<Piece> pieces() {
        return pieces;
    }

    List<Rest> rests() {
        return rests;
    }

    Allocation read(CpSolver solution) {
        return Allocation.merged(pieces.stream()
                .filter(piece -> solution.booleanValue(piece.taken()))
                .map(piece -> new Allocation.Part(
                        piece.lot(), piece.load().to(), piece.load().units()))
                .toList());
    }
}
