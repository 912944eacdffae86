package crossdock.internal.model.rules;

import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Resource;

/** The cost function: the sum of the {@link StayCosts}, the {@link LinkCosts}, the shunts, the {@link Risks}, and what is needed beyond each {@link Supply}. */
public final class Pricing {
    private Pricing() {}

    public static Score score(ProblemData data, Stays stays) {
        long overrun = 0;
        for (int truck = 0; truck < data.trucks(); truck++) {
            overrun += data.window(truck).overrun(stays.end(truck));
        }
        Bill bill = bill(data, stays);
        return new Score(overrun, bill.sum(part -> true), bill.sum(part -> !part.dependsOnDoors()));
    }

    public static Cost cost(ProblemData data, Stays stays) {
        return bill(data, stays).cost(data.prices());
    }

    private static Bill bill(ProblemData problem, Stays stays) {
        ProblemData data = problem.under(stays);
        Bill bill = new Bill();
        for (int truck = 0; truck < data.trucks(); truck++) {
            data.stayCosts().charge(bill, truck, stays);
        }
        data.trailers().seconds().forEach(truck -> bill.add(CostPart.SHUNT, shunt(data, stays, truck)));
        for (Transfer load : data.cargo().transfers()) {
            data.linkCosts().charge(bill, load, stays);
        }
        for (Cargo.Stranded stranded : data.cargo().stranded()) {
            data.linkCosts().charge(bill, stranded);
        }
        bill.add(CostPart.CHANGE, data.risks().of(stays));
        for (Resource resource : Resource.ALL) {
            Supply supply = data.supply(resource);
            if (supply.isPriced()) {
                bill.add(
                        resource.part(),
                        supply.unavoidable() + supply.priceOf(data.demand().of(resource, stays)));
            }
        }
        return bill;
    }

    /** The price of moving the truck's trailer between its two stays. Either of them gives it. */
    public static long shunt(ProblemData data, Stays stays, int truck) {
        return data.trailers().isShunted(truck, stays) ? data.prices().shunt() : 0;
    }

    /** What every plan pays for the pallets that have no truck to leave on. */
    public static long stranded(ProblemData data) {
        return data.cargo().stranded().stream().mapToLong(data.linkCosts()::of).sum()
                + data.supply(Resource.FLOOR).unavoidable();
    }

    /** The part of the total that one truck's stay decides: its own, and its loads and shunt with placed partners. The data must be {@link ProblemData#under under} the stays. See {@link ShortageCosts} and {@link Risks} for the rest. */
    public static long share(ProblemData data, Stays stays, int truck) {
        return share(data, stays, truck, stays.door(truck), stays.start(truck), stays.end(truck));
    }

    /** The same if the truck had this stay, and all others the ones that they have. */
    public static long share(ProblemData data, Stays stays, int truck, int door, int start, int end) {
        long share = data.stayCosts().of(truck, door, start, end)
                + (data.trailers().isShunted(truck, stays, door, start, end)
                        ? data.prices().shunt()
                        : 0);
        for (Transfer load : data.transfers(truck)) {
            if (stays.isPlaced(load.partnerOf(truck))) {
                share += data.linkCosts().withStay(load, stays, truck, door, start, end);
            }
        }
        return share;
    }
}
