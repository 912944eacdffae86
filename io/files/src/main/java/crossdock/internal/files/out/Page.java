package crossdock.internal.files.out;

import crossdock.internal.files.input.LocalTimes;
import crossdock.internal.json.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A table to be written.
 *
 * @param rows whose cells are text, numbers or instants; empty text is no cell
 */
public record Page(String name, ZoneId zone, List<String> headings, List<List<Object>> rows) {
    /** A column: its heading, and an item's cell in it, which is null for none. */
    public record Entry<T>(String heading, Function<T, @Nullable Object> cell) {}

    /** A row for each item. */
    public static <T> Page of(String name, ZoneId zone, List<Entry<T>> columns, List<T> items) {
        return new Page(
                name,
                zone,
                columns.stream().map(Entry::heading).toList(),
                items.stream()
                        .map(item -> columns.stream()
                                .map(column -> Objects.<Object>requireNonNullElse(
                                        column.cell().apply(item), ""))
                                .toList())
                        .toList());
    }

    /** Null where the clocks repeat the time, so that only {@link #text} says which is meant. */
    @Nullable
    LocalDateTime local(Instant time) {
        LocalDateTime local = LocalDateTime.ofInstant(time, zone);
        return zone.getRules().getTransition(local) == null && local.equals(local.withNano(0)) ? local : null;
    }

    String text(Object cell) {
        if (cell instanceof Instant time) {
            LocalDateTime local = local(time);
            return local == null ? Json.time(time, zone) : LocalTimes.shown(local);
        }
        return cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
    }
}
