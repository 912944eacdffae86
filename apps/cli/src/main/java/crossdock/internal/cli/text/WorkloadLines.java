package crossdock.internal.cli.text;

import crossdock.internal.files.out.Peak;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Span;
import crossdock.internal.model.Words;
import crossdock.internal.model.Workload;
import crossdock.internal.model.rules.Times;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a plan asks of the crew and the floor, in words. */
public final class WorkloadLines {
    private static final int TRUCKS_NAMED = 5;

    private WorkloadLines() {}

    static List<String> peaks(Plan plan) {
        return Resource.ALL.stream()
                .flatMap(resource -> Peak.of(plan, resource).stream().map(peak -> peak(resource, peak, plan.zone())))
                .toList();
    }

    private static String peak(Resource resource, Peak peak, ZoneId zone) {
        boolean crew = resource == Resource.CREW;
        if (peak.from() == null) {
            return crew ? "Crew: no worker is needed" : "Floor: nothing is stored";
        }
        return "%s: at most %s, first at %s, with %s"
                .formatted(
                        crew ? "Crew" : "Floor",
                        amount(resource, peak.amount()),
                        Times.of(peak.from(), zone),
                        limit(resource, peak.limit()));
    }

    /** Its shortages, and the pallets that wait to be cleared. */
    public static List<String> troubles(Plan plan) {
        Workload workload = plan.content().workload();
        if (workload == null) {
            return List.of();
        }
        return Stream.concat(
                        workload.shortages().stream().map(shortage -> shortage(shortage, plan.zone())),
                        workload.leftBehind().stream()
                                .map(left -> "To be cleared: %s from %s for %s, on the floor since %s"
                                        .formatted(
                                                Words.count(left.units(), "unit"),
                                                left.from(),
                                                left.to(),
                                                Times.of(left.since(), plan.zone()))))
                .toList();
    }

    private static String shortage(Workload.Shortage shortage, ZoneId zone) {
        List<String> trucks = shortage.trucks();
        // The plan names only the first few, so the others cannot be counted.
        String named = trucks.size() > TRUCKS_NAMED
                ? String.join(", ", trucks.subList(0, TRUCKS_NAMED)) + " and others"
                : String.join(", ", trucks);
        return "Short of %s: %s, by up to %s, with %s. It costs %s%s"
                .formatted(
                        Words.of(shortage.resource()),
                        span(shortage.span(), zone),
                        amount(shortage.resource(), shortage.size()),
                        limit(shortage.resource(), shortage.available()),
                        Numbers.cost(shortage.cost()),
                        trucks.isEmpty() ? "" : ": " + named);
    }

    private static String limit(Resource resource, @Nullable Integer limit) {
        if (limit == null) {
            return "no limit";
        }
        return resource == Resource.CREW ? limit + " on shift" : "room for " + limit;
    }

    private static String span(Span span, ZoneId zone) {
        String day = LocalDate.ofInstant(span.from(), zone) + " ";
        return Times.of(span.from(), zone)
                + (span.isEndless()
                        ? " until it is cleared"
                        : " to " + Times.of(span.until(), zone).replace(day, ""));
    }

    private static String amount(Resource resource, long amount) {
        return Words.count(amount, resource == Resource.CREW ? "worker" : "unit");
    }
}
