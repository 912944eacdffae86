package crossdock.internal.simulation.studies;

import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.studies.WhatIf;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The order in which to make doors flexible: each time the one that then gains the most. */
final class DoorOrder {
    /** Few docks rebuild more at once, and the first doors have most of the gain. */
    private static final int STEPS = 8;

    /** After the first step, only so many of the doors that were best are tried again. */
    private static final int SHORTLIST = 6;

    private static final long MOVES_PER_TRUCK = 400;

    private DoorOrder() {}

    /** @param progress is told the share that is done */
    static List<String> of(Trials trials, Workbench bench, DoubleConsumer progress) {
        Problem days = trials.days();
        List<String> open = days.site().doors().stream()
                .filter(door -> door.mode() != DoorMode.FLEXIBLE)
                .map(Door::id)
                .collect(Collectors.toCollection(ArrayList::new));
        boolean small = trials.isSmall();
        int steps = Math.min(STEPS, open.size());
        List<String> chosen = new ArrayList<>();

        while (chosen.size() < steps) {
            List<String> tried = chosen.isEmpty() || (small && open.size() <= 2 * SHORTLIST)
                    ? List.copyOf(open)
                    : shortlist(open, days.site());
            Function<String, WhatIf> with = door -> WhatIf.ofFlexible(
                    Stream.concat(chosen.stream(), Stream.of(door)).toList());
            WhatIf standing = WhatIf.ofFlexible(chosen);
            Plan start = trials.of(standing).plan();
            List<Plan> plans = small
                    ? tried.stream()
                            .map(with)
                            .map(change -> trials.of(change).plan())
                            .toList()
                    : bench.each(tried, door -> adjusted(days, with.apply(door), start, bench));
            List<String> ranked = tried.stream()
                    .sorted(Comparator.comparing(door -> plans.get(tried.indexOf(door)), Trials.RANK))
                    .toList();
            open.removeAll(ranked);
            open.addAll(0, ranked.subList(1, ranked.size()));
            chosen.add(ranked.get(0));
            trials.of(WhatIf.ofFlexible(chosen), standing);
            progress.accept((double) chosen.size() / steps);
        }
        return chosen;
    }

    /** The best of each mode, since a door of one can become worth more once one of the other is flexible. */
    private static List<String> shortlist(List<String> ranked, Site site) {
        Map<String, DoorMode> modes = site.doors().stream().collect(Collectors.toMap(Door::id, Door::mode));
        return Stream.concat(
                        Stream.of(DoorMode.INBOUND, DoorMode.OUTBOUND)
                                .flatMap(mode -> ranked.stream()
                                        .filter(door -> modes.get(door) == mode)
                                        .limit(2)),
                        ranked.stream())
                .distinct()
                .limit(SHORTLIST)
                .toList();
    }

    /** What a short search makes of the change, from the same plan and with the same luck for every door. */
    private static Plan adjusted(Problem days, WhatIf change, Plan start, Workbench bench) {
        return bench.touchUp(
                Changes.apply(change, days),
                start,
                MOVES_PER_TRUCK * days.trucks().size());
    }
}
