package crossdock.internal.gateway.store;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.visits.VisitDay;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.util.List;
import java.util.stream.Stream;

/** The keys of the reports topic, which are stored data: a kind, a site's id and an item, with tabs between them. */
public final class ReportKeys {
    /** How many of a site's rounds are kept here. Each new one takes the key of the oldest. */
    public static final int RECENT_ROUNDS = 200;

    private static final String LAST_ROUND = "last-round\t";

    /** The kinds that go with a site into its backup. */
    public static final List<String> BACKED_UP =
            List.of("day", "visits", "round", "last-round", "candidate", "repeat", "links");

    private ReportKeys() {}

    /** What the keys of one kind and site begin with. */
    public static String prefix(String kind, String siteId) {
        return kind + "\t" + siteId + "\t";
    }

    /** Those of all that goes when a site is deleted. */
    public static List<String> prefixes(String siteId) {
        return Stream.concat(BACKED_UP.stream().map(kind -> prefix(kind, siteId)), Stream.of(restoredVisits(siteId)))
                .toList();
    }

    public static String driverLinks(String siteId, String truckId) {
        return prefix("links", siteId) + truckId;
    }

    public static String latestBreak(String siteId) {
        return prefix("break", siteId);
    }

    public static String restoredVisits(String siteId) {
        return prefix("restored", siteId);
    }

    public static String siteOf(String key) {
        return StoredSite.siteOf(key);
    }

    public static String days(String siteId) {
        return "day\t" + siteId + "\t";
    }

    public static String day(DayTotals totals) {
        return days(totals.siteId()) + totals.date() + "\t" + totals.part();
    }

    public static String visitDays(String siteId) {
        return "visits\t" + siteId + "\t";
    }

    public static String visitDay(VisitDay day) {
        return visitDays(day.siteId()) + day.date() + "\t" + day.first().toEpochMilli();
    }

    public static String round(String siteId, long number) {
        return "round\t" + siteId + "\t" + Math.floorMod(number, RECENT_ROUNDS);
    }

    public static String lastRound(String siteId) {
        return LAST_ROUND + siteId + "\t";
    }

    public static boolean isLastRound(String key) {
        return key.startsWith(LAST_ROUND);
    }

    public static String candidate(String siteId, Strategy path) {
        return "candidate\t" + siteId + "\t" + Words.of(path);
    }

    /** The heading of a later answer that has the same plan as the {@link #candidate}. */
    public static String repeat(String siteId, Strategy path) {
        return "repeat\t" + siteId + "\t" + Words.of(path);
    }
}
