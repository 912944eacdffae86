package crossdock.internal.files.table;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the rows of trucks that will not come. */
final class Statuses {
    private static final Pattern DOUBTED =
            Pattern.compile("request|pending|^(not|un|nicht|niet|non|no)(cancel|storn|geann|annul)");
    private static final Pattern CANCELLED = Pattern.compile(
            "cancel|^(canc|cxl|cxld|cnl|cncl)$|^void|^deleted|^rejected|^refused|^declined"
                    + "|^withdrawn|storn|abgesagt|abgelehnt|geloscht|annul|vervallen|geweigerd|afgezegd|^refuse|supprime|anulad|rechazad");
    private static final Pattern NO_SHOW = Pattern.compile(
            "noshow|^(ns|ncns|missed|absent|ausente)$|didnot(arrive|show|come)"
                    + "|nichterschienen|nichtgekommen|niet(verschenen|gekomen|komenopdagen)|nonpresente|nopresentad|nosepresento");
    private static final Pattern COMING =
            Pattern.compile("schedul|book|confirm|plan|open|new|pending|request|approv|accept|expect|activ"
                    + "|transit|route|way|arriv|check|yard|gate|dock|door|load|progress|complet|done|finish|clos|depart|deliver|ship|receiv"
                    + "|tender|dispatch|assign|late|delay|time|early|wait|ready|^ok$|bucht|bestatigt|offen|erledigt|angekommen|unterwegs|abgeschlossen|geboekt"
                    + "|bevestigd|gereed|onderweg|aangekomen|afgerond|prevu|termin|cours|program|curso");

    /** A longer text is a remark, which may be about anything. */
    private static final int LONGEST_WORD = 14;

    private Statuses() {}

    /** "cancelled" or "no-show"; null for a truck that comes or has come. */
    static @Nullable String calledOff(Table.Line line) {
        Cell flag = line.get(Column.CALLED_OFF);
        if (!flag.isEmpty()
                && (Term.isYes(flag.text()) || new Looks(List.of(flag.text())).areDates() || meaning(flag) != null)) {
            return Column.key(flag.heading()).contains("show") ? "no-show" : "cancelled";
        }
        Cell status = line.get(Column.STATUS);
        String meant = status.isEmpty() ? null : meaning(status);
        String key = meant == null && !status.isEmpty() ? Column.key(status.text()) : "";
        if (!key.isEmpty()
                && (!COMING.matcher(key).find() || CANCELLED.matcher(key).find())) {
            Reading reading = status.book().reading();
            reading.note(
                    status.sheet()
                            .named("Trucks of these statuses are planned. "
                                    + reading.advice(Hint.MAP, "\"cancelled=STATUS\"") + " for one that does not come"),
                    status.shown());
        }
        return meant;
    }

    /** Whether these are statuses, of which one calls a truck off. */
    static boolean callAnyOff(Looks looks) {
        Predicate<String> off = text -> text.length() <= LONGEST_WORD
                && Stream.of(CANCELLED, NO_SHOW)
                        .anyMatch(words -> words.matcher(Column.key(text)).lookingAt());
        return looks.values().stream().anyMatch(off)
                && looks.mostly(off.or(text -> COMING.matcher(Column.key(text)).lookingAt()));
    }

    private static @Nullable String meaning(Cell cell) {
        String key = Column.key(cell.text());
        if (cell.mapping().says(Mapping.CANCELLED, key)) {
            return "cancelled";
        }
        if (DOUBTED.matcher(key).find()) {
            return null;
        }
        return NO_SHOW.matcher(key).find() ? "no-show" : CANCELLED.matcher(key).find() ? "cancelled" : null;
    }
}
