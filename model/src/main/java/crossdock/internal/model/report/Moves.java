package crossdock.internal.model.report;

import crossdock.internal.model.Load;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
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
    private final Dock dock;
    private final Stays stays;
    private final Map<String, String> unplanned = new HashMap<>();
    private final List<Plan.Move> all = new ArrayList<>();
    private final List<Plan.Missed> missed = new ArrayList<>();

    Moves(Dock dock, Stays stays) {
        this.dock = dock;
        this.stays = stays;
        dock.omissions().unplanned().forEach(truck -> unplanned.put(truck.truck(), truck.reason()));
        for (int truck : stays.byStart()) {
            if (dock.isInbound(truck)) {
                Arrays.stream(dock.transfers(truck)).forEach(this::add);
            }
        }
        dock.cargo().stranded().forEach(this::add);
        for (Truck truck : dock.problem().trucks()) {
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
        if (Pricing.isMissed(stays, load)) {
            String reason = "%s leaves at %s, and the load is off at %s"
                    .formatted(to, Times.of(dock, stays.end(load.to())), Times.of(dock, load.unloaded(stays)));
            addWithoutTruck(load.from(), new Load(to, load.units()), reason, true);
        } else {
            boolean direct = Pricing.isDirect(stays, load);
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
        Window taker = dock.window(load.to());
        if (dock.problem().grid().ceil(dock.truck(load.to()).comesAt())
                        >= dock.window(load.from()).deadline()
                && taker.earliestStart() >= dock.window(load.from()).deadline()) {
            return name(load.to()) + " comes after " + name(load.from()) + " is due to leave";
        }
        if (dock.tariff().travel(stays.door(load.from()), stays.door(load.to()))
                > dock.tariff().storage()) {
            return "storage costs less than the drive between these doors";
        }
        return name(load.from()) + " leaves at " + Times.of(dock, stays.end(load.from())) + ", and " + name(load.to())
                + " docks at " + Times.of(dock, stays.start(load.to()));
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
            case ALREADY_LEFT -> "the truck leaves before the load is off";
            case CANNOT_WAIT -> "the truck cannot wait, as its door closes or is needed first";
        };
    }

    private String name(int truck) {
        return dock.truck(truck).id();
    }

    private String door(int truck) {
        return dock.door(stays.door(truck)).id();
    }
}
