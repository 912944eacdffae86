package crossdock.internal.gateway.api;

import crossdock.internal.json.BadInput;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A request's local dates {@code from} and {@code until}, both included. */
record Dates(LocalDate from, LocalDate until) {
    private static final LocalDate LAST = LocalDate.of(2199, 12, 31);

    /** Without a limit where the request names none. */
    static Dates of(@Nullable String from, @Nullable String until) {
        return checked(date("from", from, LocalDate.EPOCH), date("until", until, LAST));
    }

    /** Where the request names none, so many days up to today. */
    static Dates recent(@Nullable String from, @Nullable String until, LocalDate today, int days) {
        LocalDate last = date("until", until, Collections.max(List.of(today, date("from", from, today))));
        return checked(date("from", from, last.minusDays(days - 1L)), last);
    }

    private static Dates checked(LocalDate from, LocalDate until) {
        if (until.isBefore(from)) {
            throw new BadInput("until: must not be before from");
        }
        return new Dates(from, until);
    }

    private static LocalDate date(String name, @Nullable String text, LocalDate usual) {
        try {
            return text == null ? usual : LocalDate.parse(text.matches("[0-9-]{10}") ? text : "");
        } catch (DateTimeParseException unreadable) {
            throw new BadInput(name + ": must be a date like 2026-03-02");
        }
    }

    boolean contains(LocalDate date) {
        return !date.isBefore(from) && !date.isAfter(until);
    }
}
