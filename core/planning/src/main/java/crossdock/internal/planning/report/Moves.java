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
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Each load's way across the floor, and why it is stored or left behind where it is. */
final class Moves {
    private static final int LEAST_RISK_PERCENT = 15;

    private final int[] nextStarts;
    private final ProblemData data;
    private final Stays stays;
    private final Shortfalls shortfalls;
    private final Map<String, String> unplanned = new HashMap<>();
    private final List<Plan.Move> all = new ArrayList<>();
    private final List<Plan.Missed> missed = new ArrayList<>();

    Moves(ProblemData data, Stays stays) {
        this.data = data;
        this.stays = stays;
        shortfalls = new Shortfalls(data, stays);
        nextStarts = data.risks().nextStarts(stays);
        data.omissions().unplanned().forEach(truck -> unplanned.put(truck.truck(), truck.reason()));
        for (int truck : stays.byStart()) {
            if (data.isInbound(truck)) {
                Arrays.stream(data.transfers(truck))
                        .sorted(Comparator.comparing(
                                load -> load.destination() == null ? "" : load.destination() + "\t" + name(load.to())))
                        .forEach(this::add);
                data.truck(truck).loads().stream()
                        .filter(Load::isForStock)
                        .forEach(load -> all.add(new Plan.Move(
                                name(truck),
                                null,
                                null,
                                load.units(),
                                Plan.Route.STOCK,
                                door(truck),
                                null,
                                null,
                                null,
                                null)));
            }
        }
        data.cargo().stranded().forEach(this::add);
        for (Truck truck : data.problem().trucks()) {
            String reason = unplanned.get(truck.id());
            if (reason != null) {
                truck.loads().stream()
                        .filter(load -> !load.isForStock())
                        .forEach(load -> missed.add(new Plan.Missed(
                                truck.id(),
                                load.to(),
                                load.destination(),
                                load.units(),
                                truck.id() + " is not planned: " + reason)));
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
            addWithoutTruck(
                    load.from(),
                    load.destination() == null
                            ? new Load(to, load.units())
                            : Load.forDestination(load.destination(), load.units()),
                    reason,
                    true);
        } else {
            boolean direct = data.linkCosts().isDirect(load, stays);
            all.add(new Plan.Move(
                    name(load.from()),
                    to,
                    load.destination(),
                    load.units(),
                    direct ? Plan.Route.DIRECT : Plan.Route.STORAGE,
                    door(load.from()),
                    door(load.to()),
                    load.hold(),
                    direct ? null : whyStored(load),
                    riskPercent(load)));
        }
    }

    private @Nullable Integer riskPercent(Transfer load) {
        int percent = (int) Math.round(100 * data.risks().ofBreaking(load, stays, nextStarts));
        return percent < LEAST_RISK_PERCENT ? null : percent;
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
        if (each.cause() == Cargo.Cause.NO_TRUCK) {
            addWithoutTruck(each.from(), each.load(), shortfalls.explain(each), true);
            return;
        }
        String absent = unplanned.get(each.load().to());
        String reason = absent == null ? explain(each.cause()) : each.load().to() + " is not planned: " + absent;
        addWithoutTruck(each.from(), each.load(), reason, each.cause().isMiss() || absent != null);
    }

    private void addWithoutTruck(int from, Load load, String reason, boolean leftBehind) {
        all.add(new Plan.Move(
                name(from),
                load.to(),
                load.destination(),
                load.units(),
                Plan.Route.STORAGE,
                door(from),
                null,
                null,
                reason,
                null));
        if (leftBehind) {
            missed.add(new Plan.Missed(name(from), load.to(), load.destination(), load.units(), reason));
        }
    }

    static String explain(Cargo.Cause cause) {
        return switch (cause) {
            case UNKNOWN_TRUCK -> "no such truck is in the plan";
            case NOT_OUTBOUND -> "an inbound truck takes no loads";
            case AFTER_PLANNING_WINDOW -> "the truck comes after the planning window";
            case ALREADY_LEFT -> "the truck leaves before the load is ready";
            case CANNOT_WAIT -> "the truck cannot wait, as its door closes or is needed first";
            case NOT_TAKEN -> "the truck is reported not to have taken them";
            case NO_TRUCK -> "no truck takes them";
            case NO_PRICE -> "the site has no price for missed loads, which freight by destination needs";
        };
    }

    private String name(int truck) {
        return data.truck(truck).id();
    }

    private String door(int truck) {
        return data.door(stays.door(truck)).id();
    }
}
