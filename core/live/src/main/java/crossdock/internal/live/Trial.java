package crossdock.internal.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Strategy;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * How the split policy shares out a site's days. A block has a week for each arm, and in it each arm gets each weekday once.
 *
 * @param arms empty once it has ended
 * @param byCoin it began in a release that tossed a coin for each day, and goes on so
 * @param first the day on which its first block begins
 * @param last the latest day on which it was in force
 */
public record Trial(List<Strategy> arms, boolean byCoin, LocalDate first, LocalDate last) {
    private static final int WEEK = 7;

    /** Of a site whose policy is split. It begins one if there is none with the site's arms. */
    static Trial underWay(SiteStore store, LocalDate today) {
        List<Strategy> arms = store.site().live().trialArms();
        Trial known = store.trial().get().orElse(null);
        if (known != null && known.arms.equals(arms) && !today.isAfter(known.last)) {
            return known;
        }
        Trial trial = known != null && known.arms.equals(arms)
                ? known.goingOn(today)
                : new Trial(
                        arms,
                        known == null && arms.equals(Strategy.PATHS) && wasSplit(store),
                        firstWholeDay(store, today),
                        today);
        store.trial().put(trial);
        return trial;
    }

    /** A replay's clock leaps from the day of its settings to that of its first trucks, and its blocks begin there. */
    private Trial goingOn(LocalDate today) {
        boolean leapt = !last.isAfter(first) && today.isAfter(last.plusWeeks(1));
        return new Trial(arms, byCoin, leapt ? today : first, today);
    }

    /** A trial outlasts a change of policy that is taken back by the next day. */
    static void endIfLapsed(SiteStore store, LocalDate today) {
        store.trial()
                .get()
                .filter(trial -> !trial.arms.isEmpty() && today.isAfter(trial.last.plusDays(1)))
                .ifPresent(trial -> store.trial().put(new Trial(List.of(), false, trial.first, trial.last)));
    }

    /** Whether the site's latest rounds closed under that policy. */
    private static boolean wasSplit(SiteStore store) {
        List<DayTotals> days = new ArrayList<>();
        store.scan(SiteStore.DAY_TOTALS, "", SiteStore.LAST, days::add);
        return days.stream()
                .filter(day -> !day.policies().isEmpty())
                .reduce((earlier, later) -> later)
                .filter(day -> day.policies().contains(Policy.SPLIT))
                .isPresent();
    }

    private static LocalDate firstWholeDay(SiteStore store, LocalDate today) {
        return store.totals(today)
                        .get()
                        .filter(day -> !day.policies().isEmpty())
                        .isPresent()
                ? today.plusDays(1)
                : today;
    }

    public Strategy armOn(String siteId, LocalDate day) {
        if (byCoin) {
            return digest(siteId + "\t" + day) < 0 ? Strategy.INTEGRATED : Strategy.SEQUENTIAL;
        }
        long week = Math.floorDiv(ChronoUnit.DAYS.between(first, day), WEEK);
        String block = siteId + "\t" + first + "\t" + Math.floorDiv(week, arms.size());
        // Working days come first, so that a dock which rests at the weekend has even weeks too.
        List<DayOfWeek> order = Stream.of(DayOfWeek.values())
                .sorted(Comparator.comparing((DayOfWeek each) -> each.compareTo(DayOfWeek.FRIDAY) > 0)
                        .thenComparingLong(each -> digest(block + "\t" + each)))
                .toList();
        return arms.get(Math.floorMod(order.indexOf(day.getDayOfWeek()) + week + (digest(block) >> 1), arms.size()));
    }

    /** Every gateway and every release draws alike. */
    private static long digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).getMostSignificantBits();
    }
}
