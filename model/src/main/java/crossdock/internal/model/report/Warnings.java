package crossdock.internal.model.report;

import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.Dock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a reader of any plan for this problem should know. One line per kind, however many trucks it concerns. */
final class Warnings {
    private Warnings() {}

    static List<String> of(Dock dock) {
        List<String> warnings = new ArrayList<>();
        long dearestTravel = dock.directTravel().most();
        if (dearestTravel > dock.tariff().storage()) {
            warnings.add(
                    "Storage (%s a unit) is cheaper than travel between the farthest doors (%s a unit), so some loads may be stored on purpose."
                            .formatted(
                                    dock.tariff()
                                            .decimal(dock.tariff().storage())
                                            .toPlainString(),
                                    dock.tariff().decimal(dearestTravel).toPlainString()));
        }
        List<String> backwards = dock.problem().trucks().stream()
                .filter(truck -> truck.due().isBefore(truck.arrival()))
                .map(Truck::id)
                .toList();
        if (!backwards.isEmpty()) {
            warnings.add("Due before arriving, so late in any plan: " + Words.some(backwards) + ".");
        }
        for (Cargo.Cause cause : Cargo.Cause.values()) {
            List<String> trucks = dock.cargo().stranded().stream()
                    .filter(each -> each.cause() == cause)
                    .map(each -> each.load().to())
                    .distinct()
                    .toList();
            if (!trucks.isEmpty()) {
                warnings.add("Loads for " + Words.some(trucks) + " are priced as storage: " + explain(cause) + ".");
            }
        }
        Optional.ofNullable(dock.problem().present())
                .flatMap(present -> longOverdue(dock, present.now()))
                .ifPresent(warnings::add);
        return List.copyOf(warnings);
    }

    /** Most likely a past day that was sent to a site which lives in today. */
    private static Optional<String> longOverdue(Dock dock, Instant now) {
        Instant yesterday = now.minus(Duration.ofDays(1));
        List<String> overdue = IntStream.range(0, dock.trucks())
                .filter(truck ->
                        !dock.window(truck).docked() && dock.truck(truck).due().isBefore(yesterday))
                .mapToObj(truck -> dock.truck(truck).id())
                .toList();
        return overdue.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "Due over a day ago, and planned from the present on: " + Words.some(overdue)
                                + ". To replay a past day, send it as a new site whose clock is \"events\", with an \"at\" on every event.");
    }

    private static String explain(Cargo.Cause cause) {
        return switch (cause) {
            case UNKNOWN_TRUCK -> "no such truck is in the plan";
            case NOT_OUTBOUND -> "an inbound truck takes no loads";
            case ALREADY_LEFT -> "they come off after the truck has left";
            case BLOCKS_LAST_DOOR -> "the truck must leave first, to free a door for the trucks that bring them";
        };
    }
}
