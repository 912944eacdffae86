package crossdock.internal.model.rules;

import java.util.function.Predicate;

/** The cost function. */
public final class Pricing {
    private Pricing() {}

    public static Score score(ProblemData data, Stays stays) {
        long overrun = 0;
        long delay = 0;
        long change = 0;
        for (int truck = 0; truck < data.trucks(); truck++) {
            overrun += data.window(truck).overrun(stays.end(truck));
            delay += delay(data, truck, stays.end(truck));
            change += data.promises().price(truck, stays.door(truck), stays.start(truck));
        }
        long travel = 0;
        long stored = strandedUnits(data, cause -> true);
        long missed = strandedUnits(data, Cargo.Cause::isMiss);
        for (Transfer load : data.cargo().transfers()) {
            if (isDirect(stays, load)) {
                travel += load(data, stays, load);
            } else {
                stored += load.units();
                missed += isMissed(stays, load) ? load.units() : 0;
            }
        }
        ScaledPrices prices = data.prices();
        return new Score(overrun, travel, stored * prices.storage(), delay, missed * prices.missed(), change);
    }

    /** Whether the load is left behind. One that binds its truck never is, in a valid plan. */
    public static boolean isMissed(Stays stays, Transfer load) {
        return !load.binding() && stays.end(load.to()) < load.unloaded(stays);
    }

    /** A truck that stays until its load is off meets the feeder exactly if it docks before the feeder leaves. */
    public static boolean isDirect(Stays stays, Transfer load) {
        return stays.start(load.to()) < stays.end(load.from()) && !isMissed(stays, load);
    }

    public static long load(ProblemData data, Stays stays, Transfer load) {
        ScaledPrices prices = data.prices();
        if (isMissed(stays, load)) {
            return load.units() * (prices.storage() + prices.missed());
        }
        return load.units()
                * (stays.start(load.to()) < stays.end(load.from())
                        ? prices.travel(stays.door(load.from()), stays.door(load.to()))
                        : prices.storage());
    }

    public static long delay(ProblemData data, int truck, int end) {
        return data.prices().delay(truck) * data.window(truck).delay(end);
    }

    /** What a truck's stay costs apart from its loads. */
    public static long own(ProblemData data, Stays stays, int truck) {
        return delay(data, truck, stays.end(truck))
                + data.promises().price(truck, stays.door(truck), stays.start(truck));
    }

    /** What every plan pays for the loads that have no truck to leave on. */
    public static long stranded(ProblemData data) {
        return data.prices().storage() * strandedUnits(data, cause -> true)
                + data.prices().missed() * strandedUnits(data, Cargo.Cause::isMiss);
    }

    private static long strandedUnits(ProblemData data, Predicate<Cargo.Cause> counted) {
        return data.cargo().stranded().stream()
                .filter(each -> counted.test(each.cause()))
                .mapToLong(each -> each.load().units())
                .sum();
    }

    /** The part of the total that one truck's stay decides: its own, and its loads with placed partners. */
    public static long share(ProblemData data, Stays stays, int truck) {
        long share = own(data, stays, truck);
        for (Transfer load : data.transfers(truck)) {
            if (stays.isPlaced(load.partnerOf(truck))) {
                share += load(data, stays, load);
            }
        }
        return share;
    }
}
