package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Turns what a plan says that each truck takes into an {@link Allocation}, and back. */
public final class Takes {
    private final ProblemData data;
    private final Freight freight;
    private final int[] left;
    private final int[] rooms;
    private final Consumer<String> faults;
    private final List<Allocation.Part> parts = new ArrayList<>();

    private Takes(ProblemData data, Consumer<String> faults) {
        this.data = data;
        this.faults = faults;
        freight = data.freight();
        left = freight.left(Allocation.NONE);
        rooms = freight.rooms(Allocation.NONE);
    }

    /** As much as the rules of freight allow, at any times. Each part that they do not is told as a fault. */
    static Allocation read(ProblemData data, List<Assignment> stays, Consumer<String> faults) {
        if (stays.stream().allMatch(stay -> stay.takes().isEmpty())) {
            return Allocation.NONE;
        }
        Takes takes = new Takes(data, faults);
        for (Assignment stay : stays) {
            Integer taker = data.truckIndex(stay.truck());
            if (taker != null) {
                stay.takes().forEach(take -> takes.enter(taker, take));
            }
        }
        return new Allocation(takes.parts);
    }

    private void enter(int taker, Take take) {
        String destination = requireNonNull(take.destination());
        Truck truck = data.truck(taker);
        Integer from = data.truckIndex(take.from());
        int units = take.units() - (from == null ? 0 : freight.commitments().units(from, taker, destination));
        if (units <= 0) {
            return;
        }
        Integer lot = from == null ? null : freight.lotIndex(from, destination);
        if (!truck.haul().destinations().contains(destination)) {
            faults.accept(truck.id() + " does not go to " + destination);
        } else if (lot == null || left[lot] < units) {
            faults.accept("%s does not have %s for %s to put on %s"
                    .formatted(take.from(), Words.count(units, "unit"), destination, truck.id()));
        } else if (freight.commitments().isClosed(taker)) {
            faults.accept(truck.id() + " is loaded already, and the plan adds to its load");
        } else if (rooms[taker] < units) {
            faults.accept(truck.id() + " carries more than its capacity of "
                    + truck.haul().capacity());
        } else if (!freight.allows(freight.lot(lot), taker)) {
            faults.accept(truck.id() + " left before its load from " + take.from() + " was ready");
        }
        int taken = lot == null || !freight.allows(freight.lot(lot), taker)
                ? 0
                : Math.min(units, Math.min(left[lot], rooms[taker]));
        if (lot != null && taken > 0) {
            left[lot] -= taken;
            rooms[taker] -= taken;
            parts.add(new Allocation.Part(lot, taker, taken));
        }
    }

    /** The freight by destination that a truck leaves with. The data must be {@link ProblemData#under under} these stays. */
    public static List<Take> of(ProblemData data, Stays stays, int truck) {
        List<Take> takes = new ArrayList<>();
        for (Transfer load : data.transfers(truck)) {
            if (load.to() == truck
                    && load.destination() != null
                    && !data.linkCosts().isMissed(load, stays)) {
                takes.add(new Take(data.truck(load.from()).id(), load.destination(), load.units()));
            }
        }
        return takes;
    }
}
