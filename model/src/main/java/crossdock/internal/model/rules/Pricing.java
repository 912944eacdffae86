package crossdock.internal.model.rules;

/** The cost function. */
public final class Pricing {
    private Pricing() {}

    public static Score score(Dock dock, Stays stays) {
        long overrun = 0;
        long delay = 0;
        for (int truck = 0; truck < dock.trucks(); truck++) {
            overrun += dock.window(truck).overrun(stays.end(truck));
            delay += delay(dock, truck, stays.end(truck));
        }
        long travel = 0;
        long storage = stranded(dock);
        for (Transfer load : dock.cargo().transfers()) {
            if (isDirect(stays, load)) {
                travel += load(dock, stays, load);
            } else {
                storage += load(dock, stays, load);
            }
        }
        return new Score(overrun, travel, storage, delay);
    }

    /** No truck leaves before its loads are off, so this one comparison says whether the two stays overlap. */
    public static boolean isDirect(Stays stays, Transfer load) {
        return stays.start(load.to()) < stays.end(load.from());
    }

    public static long load(Dock dock, Stays stays, Transfer load) {
        Tariff tariff = dock.tariff();
        return load.units()
                * (isDirect(stays, load)
                        ? tariff.travel(stays.door(load.from()), stays.door(load.to()))
                        : tariff.storage());
    }

    public static long delay(Dock dock, int truck, int end) {
        return dock.tariff().delay() * dock.window(truck).delay(end);
    }

    /** The storage that every plan pays, for loads with no truck to leave on. */
    public static long stranded(Dock dock) {
        return dock.tariff().storage()
                * dock.cargo().stranded().stream()
                        .mapToLong(each -> each.load().units())
                        .sum();
    }

    /** The part of the total that one truck's stay decides: its delay, and its loads with placed partners. */
    public static long share(Dock dock, Stays stays, int truck) {
        long share = delay(dock, truck, stays.end(truck));
        for (Transfer load : dock.transfers(truck)) {
            if (stays.isPlaced(load.partnerOf(truck))) {
                share += load(dock, stays, load);
            }
        }
        return share;
    }
}
