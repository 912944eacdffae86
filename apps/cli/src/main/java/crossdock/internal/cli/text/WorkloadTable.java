package crossdock.internal.cli.text;

import crossdock.internal.files.out.Peak;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Words;
import crossdock.internal.model.Workload;
import java.time.Duration;
import java.util.List;

/** Plans side by side, by what they ask of the crew and the floor. */
final class WorkloadTable {
    private WorkloadTable() {}

    static String of(List<Plan> plans) {
        Table table = new Table(1, "Strategy", "Peak workers", "Short of crew", "Peak floor units", "Short of floor");
        for (Plan plan : plans) {
            table.add(
                    Words.of(plan.strategy()),
                    peak(plan, Resource.CREW),
                    shortages(plan, Resource.CREW),
                    peak(plan, Resource.FLOOR),
                    shortages(plan, Resource.FLOOR));
        }
        return table.render();
    }

    private static String peak(Plan plan, Resource resource) {
        return Peak.of(plan, resource).map(peak -> Long.toString(peak.amount())).orElse("");
    }

    private static String shortages(Plan plan, Resource resource) {
        Workload workload = plan.content().workload();
        List<Workload.Shortage> all = workload == null
                ? List.of()
                : workload.shortages().stream()
                        .filter(each -> each.resource() == resource)
                        .toList();
        if (all.isEmpty()) {
            return "";
        }
        long minutes = all.stream()
                .mapToLong(
                        each -> Duration.between(each.span().from(), each.span().until())
                                .toMinutes())
                .sum();
        return "%s, by up to %s"
                .formatted(
                        all.stream().anyMatch(each -> each.span().isEndless()) ? "until cleared" : minutes + " min",
                        all.stream().mapToLong(Workload.Shortage::size).max().orElseThrow());
    }
}
