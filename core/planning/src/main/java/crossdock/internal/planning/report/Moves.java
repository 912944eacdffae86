package crossdock.internal.planning.report;

import crossdock.internal.model.Load;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Times;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each load's way across the floor, and why it is stored or left behind where it is. */
final class Moves {
    private final ProblemData data;
    private final Stays stays;
    private final Map<String, String> unplanned = new HashMap<>();
    private final List<Plan.Move> all = new ArrayList<>();
    private final List<Plan.Missed> missed = new ArrayList<>();

    Moves(ProblemData data, Stays stays) {
        this.data = data;
        this.stays = stays;
        data.omissions().unplanned().forEach(truck -> unplanned.put(truck.truck(), truck.reason()));
        for (int truck : stays.byStart()) {
            if (data.isInbound(truck)) {
                Arrays.stream(data.transfers(truck)).forEach(this::add);
            }
        }
        data.cargo().stranded().forEach(this::add);
        for (Truck truck : data.problem().trucks()) {
            String reason = unplanned.get(truck.id());
            if (reason != null) {
                truck.loads()
                        .forEach(load -> missed.add(new Plan.Missed(
                                truck.id(), load.to(), load.units(), truck.id() + " is not planned: " + reason)));
            }
        }
    }

    List<Plan.Move> all() {
        return List.copyOf(all);
    }

    List<Plan.Missed> missed() {
        return List.copyOf(missed);
    }

    private void add(Transfer load) {
        String to = name(load.to());
        if (data.linkCosts().isMissed(load, stays)) {
            String reason = "%s leaves at %s, and the load is ready at %s"
                    .formatted(to, Times.of(data, stays.end(load.to())), Times.of(data, load.ready(stays)));
            addWithoutTruck(load.from(), new Load(to, load.units()), reason, true);
        } else {
            boolean direct = data.linkCosts().isDirect(load, stays);
            all.add(new Plan.Move(
                    name(load.from()),
                    to,
                    load.units(),
                    direct,
                    door(load.from()),
                    door(load.to()),
                    direct ? null : whyStored(load)));
        }
    }

    private String whyStored(Transfer load) {
        Window taker = data.window(load.to());
        if (data.problem().grid().ceil(data.truck(load.to()).comesAt())
                        >= data.window(load.from()).deadline()
                && taker.earliestStart() >= data.window(load.from()).deadline()) {
            return name(load.to()) + " comes after " + name(load.from()) + " is due to leave";
        }
        if (data.linkCosts().isStorageCheaper(stays.door(load.from()), stays.door(load.to()))) {
            return "storage costs less than the drive between these doors";
        }
        return name(load.from()) + " leaves at " + Times.of(data, stays.end(load.from())) + ", and " + name(load.to())
                + " docks at " + Times.of(data, stays.start(load.to()));
    }

    private void add(Cargo.Stranded each) {
        String absent = unplanned.get(each.load().to());
        String reason = absent == null ? explain(each.cause()) : each.load().to() + " is not planned: " + absent;
        addWithoutTruck(each.from(), each.load(), reason, each.cause().isMiss() || absent != null);
    }

    private void addWithoutTruck(int from, Load load, String reason, boolean leftBehind) {
        all.add(new Plan.Move(name(from), load.to(), load.units(), false, door(from), null, reason));
        if (leftBehind) {
            missed.add(new Plan.Missed(name(from), load.to(), load.units(), reason));
        }
    }

    static String explain(Cargo.Cause cause) {
        return switch (cause) {
            case UNKNOWN_TRUCK -> "no such truck is in the plan";
            case NOT_OUTBOUND -> "an inbound truck takes no loads";
            case AFTER_PLANNING_WINDOW -> "the truck comes after the planning window";
            case ALREADY_LEFT -> "the truck leaves before the load is ready";
            case CANNOT_WAIT -> "the truck cannot wait, as its door closes or is needed first";
        };
    }

    private String name(int truck) {
        return data.truck(truck).id();
    }

    private String door(int truck) {
        return data.door(stays.door(truck)).id();
    }
}
