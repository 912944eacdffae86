package crossdock.internal.model.rules;

import java.util.function.Predicate;

/** The cost function. */
public final class Pricing {
    private Pricing() {}

    public static Score score(Dock dock, Stays stays) {
        long overrun = 0;
        long delay = 0;
        long change = 0;
        for (int truck = 0; truck < dock.trucks(); truck++) {
            overrun += dock.window(truck).overrun(stays.end(truck));
            delay += delay(dock, truck, stays.end(truck));
            change += dock.promises().price(truck, stays.door(truck), stays.start(truck));
        }
        long travel = 0;
        long stored = strandedUnits(dock, cause -> true);
        long missed = strandedUnits(dock, Cargo.Cause::isMiss);
        for (Transfer load : dock.cargo().transfers()) {
            if (isDirect(stays, load)) {
                travel += load(dock, stays, load);
            } else {
                stored += load.units();
                missed += isMissed(stays, load) ? load.units() : 0;
            }
        }
        Tariff tariff = dock.tariff();
        return new Score(overrun, travel, stored * tariff.storage(), delay, missed * tariff.missed(), change);
    }

    /** Whether the load is left behind. One that binds its truck never is, in a valid plan. */
    public static boolean isMissed(Stays stays, Transfer load) {
        return !load.binding() && stays.end(load.to()) < load.unloaded(stays);
    }

    /** A truck that stays until its load is off meets the feeder exactly if it docks before the feeder leaves. */
    public static boolean isDirect(Stays stays, Transfer load) {
        return stays.start(load.to()) < stays.end(load.from()) && !isMissed(stays, load);
    }

    public static long load(Dock dock, Stays stays, Transfer load) {
        Tariff tariff = dock.tariff();
        if (isMissed(stays, load)) {
            return load.units() * (tariff.storage() + tariff.missed());
        }
        return load.units()
                * (stays.start(load.to()) < stays.end(load.from())
                        ? tariff.travel(stays.door(load.from()), stays.door(load.to()))
                        : tariff.storage());
    }

    public static long delay(Dock dock, int truck, int end) {
        return dock.tariff().delay(truck) * dock.window(truck).delay(end);
    }

    /** What a truck's stay costs apart from its loads. */
    public static long own(Dock dock, Stays stays, int truck) {
        return delay(dock, truck, stays.end(truck))
                + dock.promises().price(truck, stays.door(truck), stays.start(truck));
    }

    /** What every plan pays for the loads that have no truck to leave on. */
    public static long stranded(Dock dock) {
        return dock.tariff().storage() * strandedUnits(dock, cause -> true)
                + dock.tariff().missed() * strandedUnits(dock, Cargo.Cause::isMiss);
    }

    private static long strandedUnits(Dock dock, Predicate<Cargo.Cause> counted) {
        return dock.cargo().stranded().stream()
                .filter(each -> counted.test(each.cause()))
                .mapToLong(each -> each.load().units())
                .sum();
    }

    /** The part of the total that one truck's stay decides: its own, and its loads with placed partners. */
    public static long share(Dock dock, Stays stays, int truck) {
        long share = own(dock, stays, truck);
        for (Transfer load : dock.transfers(truck)) {
            if (stays.isPlaced(load.partnerOf(truck))) {
                share += load(dock, stays, load);
            }
        }
        return share;
    }
}
