package crossdock.internal.solver.search.overbooking;

import crossdock.internal.solver.search.FastRandom;

/** Puts freight by destination on other trucks: as a move of its own, or to follow a staged change of times. */
final class FreightMoves {
    /** In place of an option: on no truck. */
    private static final int NO_TRUCK = -1;

    /** A truck with room draws on at most this many lots in one move. */
    private static final int MOST_DRAWN = 6;

    private final RelaxedSolution solution;
    private final Options options;
    private final Loads loads;
    private final FastRandom random;

    /** The options' prices, as last worked out. */
    private final long[] prices;

    FreightMoves(RelaxedSolution solution, FastRandom random) {
        this.solution = solution;
        this.random = random;
        options = solution.trucks.options;
        loads = solution.loads;
        prices = new long[options.lot.length];
    }

    boolean concern(int truck) {
        return solution.trucks.choosesTakers && options.count(truck) > 0;
    }

    /** Some of a lot goes on one of the truck's options. If that is full, other freight makes way and finds the next best. */
    void shift(int truck, float tolerance) {
        int target = options.get(truck, random.below(options.count(truck)));
        int lot = options.lot[target];
        int source = anySource(lot);
        if (source == target && random.below(16) == 0) {
            target = NO_TRUCK;
        }
        if (source == target
                || !isOwn(source, lot)
                || !isOwn(target, lot)
                || (target != NO_TRUCK && !solution.isInTime(target))) {
            return;
        }
        shift(lot, source, target, tolerance);
    }

    private void shift(int lot, int source, int target, float tolerance) {
        int units = random.below(4) == 0 ? 1 + random.below(held(source, lot)) : held(source, lot);
        int ousted = target == NO_TRUCK || room(target) >= units || (room(target) > 0 && random.below(2) == 0)
                ? NO_TRUCK
                : anyAboard(options.taker[target], lot);
        if (ousted != NO_TRUCK) {
            solution.stageUnits(ousted, -Math.min(loads.onOption[ousted], units - room(target)));
        }
        units = Math.min(units, room(target));
        if (units == 0) {
            return;
        }
        move(source, target, units);
        if (ousted != NO_TRUCK) {
            route(options.lot[ousted]);
        } else if (source != NO_TRUCK && loads.room[options.taker[source]] == units) {
            draw(options.taker[source], lot);
        }
        solution.decide(0, tolerance);
    }

    /** Gives the freight of a truck with staged times its cheapest trucks, and an outbound one what is now cheapest on it. */
    void follow(int truck) {
        for (int lot = options.firstLot[truck]; lot < options.firstLot[truck + 1]; lot++) {
            route(lot);
        }
        for (int option : options.ofTaker[truck]) {
            if (loads.onOption[option] > 0) {
                route(options.lot[option]);
            }
        }
        if (options.ofTaker[truck].length > 0) {
            draw(truck, NO_TRUCK);
        }
    }

    private void route(int lot) {
        if (!solution.owns(options.feeder[lot])) {
            return;
        }
        improve(lot);
        if (loads.left[lot] > 0) {
            makeWay(lot);
        }
    }

    /** Moves the lot's dearest units to its cheapest room for as long as that pays. */
    private void improve(int lot) {
        int first = options.firstOption[lot];
        int until = options.firstOption[lot + 1];
        for (int option = first; option < until; option++) {
            prices[option] = price(option);
        }
        while (true) {
            int source = NO_TRUCK;
            int target = NO_TRUCK;
            long dearest = loads.left[lot] > 0 ? options.leftPrice[lot] : Long.MIN_VALUE;
            long cheapest = options.leftPrice[lot];
            for (int option = first; option < until; option++) {
                if (solution.owns(options.taker[option])) {
                    if (loads.onOption[option] > 0 && prices[option] > dearest) {
                        source = option;
                        dearest = prices[option];
                    }
                    if (prices[option] < cheapest && room(option) > 0) {
                        target = option;
                        cheapest = prices[option];
                    }
                }
            }
            if (dearest <= cheapest) {
                return;
            }
            move(source, target, Math.min(held(source, lot), room(target)));
        }
    }

    /** For units that find every truck full: one other lot moves on to a truck with room, if it has one. */
    private void makeWay(int lot) {
        for (int option = options.firstOption[lot];
                option < options.firstOption[lot + 1] && loads.left[lot] > 0;
                option++) {
            int ousted = prices[option] < options.leftPrice[lot] && isOwn(option, lot)
                    ? anyAboard(options.taker[option], lot)
                    : NO_TRUCK;
            int refuge = ousted == NO_TRUCK ? NO_TRUCK : cheapestRoom(options.lot[ousted]);
            if (refuge != NO_TRUCK && room(option) == 0) {
                int units = Math.min(loads.left[lot], Math.min(loads.onOption[ousted], room(refuge)));
                move(ousted, refuge, units);
                move(NO_TRUCK, option, units);
            }
        }
    }

    private int cheapestRoom(int lot) {
        int best = NO_TRUCK;
        long least = options.leftPrice[lot];
        for (int option = options.firstOption[lot]; option < options.firstOption[lot + 1]; option++) {
            if (room(option) > 0 && solution.owns(options.taker[option])) {
                long price = price(option);
                best = price < least ? option : best;
                least = Math.min(least, price);
            }
        }
        return best;
    }

    /** Fills a truck's room with the units that gain most by it, other than one lot's. */
    private void draw(int taker, int except) {
        for (int drawn = 0; drawn < MOST_DRAWN && loads.room[taker] > 0; drawn++) {
            int source = NO_TRUCK;
            int target = NO_TRUCK;
            long most = 0;
            for (int option : options.ofTaker[taker]) {
                int lot = options.lot[option];
                if (lot != except
                        && loads.onOption[option] < options.units[lot]
                        && solution.isInTime(option)
                        && isOwn(option, lot)) {
                    int dearest = dearestElsewhere(lot, option);
                    long gain = dearest == option
                            ? 0
                            : (dearest == NO_TRUCK ? options.leftPrice[lot] : prices[dearest]) - price(option);
                    if (gain > most) {
                        most = gain;
                        source = dearest;
                        target = option;
                    }
                }
            }
            if (most == 0) {
                return;
            }
            move(source, target, Math.min(held(source, options.lot[target]), room(target)));
        }
    }

    /** Where else the lot has units that this thread may move. The option itself if nowhere. */
    private int dearestElsewhere(int lot, int own) {
        if (loads.left[lot] > 0) {
            return NO_TRUCK;
        }
        int dearest = own;
        for (int option = options.firstOption[lot]; option < options.firstOption[lot + 1]; option++) {
            if (loads.onOption[option] > 0 && option != own && solution.owns(options.taker[option])) {
                prices[option] = price(option);
                dearest = dearest == own || prices[option] > prices[dearest] ? option : dearest;
            }
        }
        return dearest;
    }

    /** A part that is not in time takes room for nothing, so it ranks below no truck at all. */
    private long price(int option) {
        return solution.isInTime(option) ? solution.unitPrice(option) : options.leftPrice[options.lot[option]] + 1;
    }

    /** Where a random one of the lot's units is. */
    private int anySource(int lot) {
        int unit = random.below(options.units[lot]);
        for (int option = options.firstOption[lot]; option < options.firstOption[lot + 1]; option++) {
            unit -= loads.onOption[option];
            if (unit < 0) {
                return option;
            }
        }
        return NO_TRUCK;
    }

    /** An option with units on the truck, of another lot. */
    private int anyAboard(int taker, int except) {
        int[] all = options.ofTaker[taker];
        int chosen = NO_TRUCK;
        int seen = 0;
        for (int option : all) {
            if (loads.onOption[option] > 0
                    && options.lot[option] != except
                    && isOwn(option, options.lot[option])
                    && random.below(++seen) == 0) {
                chosen = option;
            }
        }
        return chosen;
    }

    /** A thread changes an option only if it has both its trucks, so that no two fill the same room. */
    private boolean isOwn(int option, int lot) {
        return solution.owns(options.feeder[lot]) && (option == NO_TRUCK || solution.owns(options.taker[option]));
    }

    private int held(int option, int lot) {
        return option == NO_TRUCK ? loads.left[lot] : loads.onOption[option];
    }

    private int room(int option) {
        return option == NO_TRUCK ? Integer.MAX_VALUE : loads.room[options.taker[option]];
    }

    private void move(int source, int target, int units) {
        if (source != NO_TRUCK) {
            solution.stageUnits(source, -units);
        }
        if (target != NO_TRUCK) {
            solution.stageUnits(target, units);
        }
    }
}
