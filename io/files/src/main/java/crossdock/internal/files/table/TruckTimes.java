package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the times in the rows of one table of trucks. */
final class TruckTimes {
    /** How long before its departure a route that has no arrival may dock. */
    private static final Duration ROUTE_WINDOW = Duration.ofHours(3);

    private static final Duration NIGHT = Duration.ofHours(12);
    private static final List<Column> NEWS = List.of(Column.ESTIMATE, Column.ARRIVED, Column.DOCKED, Column.DEPARTED);
    private static final Pattern NO_TIME = Pattern.compile("[^1-9:]*|0000-00-00.*");

    private final Table table;
    private final Reading reading;
    private final ZoneId zone;
    private final Times times;
    private final Slots slots;
    private final List<Column> news;

    /** A log without appointments has only the time at the gate, which then stands for both. */
    private final boolean arrivalIsActual;

    private Instant lastArrival = Instant.MIN;
    private boolean undated;

    /** A row's cells for its booked times, with a span taken apart. */
    record Booked(List<Cell> arrivals, List<Cell> dues) {
        Booked withoutDue() {
            return new Booked(arrivals, List.of());
        }

        /** A column of dates stays, as it gives the departure its day. */
        Booked withoutArrival() {
            return new Booked(List.of(arrivals.get(0).only(""), arrivals.get(1).only(""), arrivals.get(2)), dues);
        }

        /** It has a departure, and for its arrival at most the day. */
        boolean hasOnlyDue() {
            return !isBlank(dues)
                    && isBlank(arrivals.subList(0, 2))
                    && !new Looks(List.of(arrivals.get(2).text())).haveClock();
        }
    }

    TruckTimes(Table table, ZoneId zone, Times times, Reading reading) {
        this.table = table;
        this.reading = reading;
        this.zone = zone;
        this.times = times;
        slots = new Slots(table, zone);
        news = NEWS.stream().filter(table::hasAny).toList();
        arrivalIsActual = reading.isOfLog()
                && !table.hasAny(Column.ARRIVED)
                && Column.ARRIVAL.parts().stream().map(table::heading).anyMatch(TimeGuesses::isActualArrival);
    }

    static boolean isBlank(List<Cell> cells) {
        return cells.stream().allMatch(Cell::isEmpty);
    }

    /** Whether an option gave the day of any arrival. */
    boolean wasUndated() {
        return undated;
    }

    Booked booked(Table.Line line) {
        List<Cell> arrivals = line.cells(Column.ARRIVAL.parts());
        List<Cell> dues = line.cells(Column.DUE.parts());
        for (int part = 0; part < arrivals.size(); part++) {
            Slots.Span span = slots.in(arrivals.get(part));
            if (span != null) {
                arrivals.set(part, span.from());
                dues = isBlank(dues) && !ignoresDue() ? List.of(span.until()) : dues;
            }
        }
        return new Booked(arrivals, dues);
    }

    private boolean ignoresDue() {
        return table.mapping().settles(Column.DUE) && !table.has(Column.DUE);
    }

    boolean hasSpans() {
        return table.data()
                .limit(100)
                .flatMap(line -> line.cells(Column.ARRIVAL.parts()).stream())
                .anyMatch(cell -> slots.in(cell) != null);
    }

    Times.Time arrival(Booked booked) {
        Times.Time arrival = times.read(booked.arrivals(), null);
        // A night shift's list runs past midnight, and so does one that is sorted by something else.
        if (!arrival.dated() && arrival.instant().plus(NIGHT).isBefore(lastArrival)) {
            reading.note(
                    table.sheet()
                            .named(
                                    "All arrivals without a date are on %s. Write 24:30 for half past the next midnight, if that is meant in rows"
                                            .formatted(reading.hints().date())),
                    Integer.toString(arrival.cell().row().number()));
        }
        undated |= !arrival.dated();
        lastArrival = arrival.instant();
        return arrival;
    }

    /** That of a route, which a column such as Date gives its day if it has none. */
    Times.Time departure(Booked booked) {
        List<Cell> cells = new ArrayList<>(booked.dues());
        cells.add(booked.arrivals().get(2));
        return times.read(cells, null);
    }

    static Times.Time before(Times.Time departure, @Nullable Integer handlingMinutes) {
        Duration window =
                Duration.ofMinutes(Math.max(ROUTE_WINDOW.toMinutes(), requireNonNullElse(handlingMinutes, 0)));
        return new Times.Time(departure.instant().minus(window), departure.date(), departure.cell(), true);
    }

    /** @param after null where the arrival has a fault or stands in another row, and the result is then null too */
    Times.@Nullable Time due(Booked booked, Times.@Nullable Time after) {
        if (after == null) {
            times.check(booked.dues());
            return null;
        }
        Times.Time due = times.read(booked.dues(), after);
        if (due.instant().isBefore(after.instant())) {
            due.cell()
                    .noteRow(
                            "The due time lies before the arrival, so the truck is late whatever the plan. Check the times");
        }
        return due;
    }

    /** For a later row that is the first to give a due time. */
    Times.@Nullable Time earlierArrival(Booking truck, Cell cell) {
        Instant arrival = truck.time(Column.ARRIVAL);
        return arrival == null || truck.time(Column.DUE) != null
                ? null
                : new Times.Time(arrival, LocalDate.ofInstant(arrival, zone), cell, true);
    }

    /** The estimate, and what has happened. Where its rows differ, a truck came with the first and left with the last. */
    void readNews(Table.Line line, Booking truck) {
        Instant booked = truck.time(Column.ARRIVAL);
        if (booked != null && arrivalIsActual) {
            truck.merge(Column.ARRIVED, line.get(Column.TRUCK), booked, Instant::isBefore, Instant.class);
        }
        for (Column column : booked == null ? List.<Column>of() : news) {
            List<Cell> cells = line.cells(column.parts());
            Slots.Span span = slots.in(cells.get(0));
            cells.set(0, span == null ? cells.get(0) : span.from());
            cells.removeIf(Cell::isEmpty);
            if (cells.stream().anyMatch(cell -> NO_TIME.matcher(cell.text()).matches())
                    || (!new Looks(cells.stream().map(Cell::text).toList()).haveClock() && !isMidnight(cells))) {
                cells.stream()
                        .limit(1)
                        .forEach(cell ->
                                cell.noteRow(Field.quoted(cell.heading()) + " is passed over where it has no time"));
                continue;
            }
            reading.tryTo(() -> {
                Times.Time time = times.near(cells, requireNonNull(booked), zone);
                boolean last = column == Column.DEPARTED || column == Column.ESTIMATE;
                truck.merge(
                        column,
                        time.cell(),
                        time.instant(),
                        last ? Instant::isAfter : Instant::isBefore,
                        Instant.class);
            });
        }
    }

    private static boolean isMidnight(List<Cell> cells) {
        return cells.stream().anyMatch(cell -> cell.text().contains("0:00"));
    }

    /** A time far from the others has a mistyped year, and would be planned as if it were meant. */
    static void check(List<Booking> trucks, Reading reading) {
        long[] arrivals = trucks.stream()
                .map(truck -> truck.time(Column.ARRIVAL))
                .filter(Objects::nonNull)
                .mapToLong(Instant::getEpochSecond)
                .sorted()
                .toArray();
        List<Column> all = Stream.concat(Stream.of(Column.ARRIVAL, Column.DUE), NEWS.stream())
                .toList();
        for (Booking truck : arrivals.length == 0 ? List.<Booking>of() : trucks) {
            for (Column column : all) {
                Instant time = truck.time(column);
                long days = time == null
                        ? 0
                        : TimeUnit.SECONDS.toDays(
                                Math.abs(time.getEpochSecond() - arrivals[(arrivals.length - 1) / 2]));
                if (days > Limits.HORIZON_DAYS) {
                    reading.add(new BadInput(
                            "%s: the %s time is %d days from the middle of the file's arrivals, and the limit is %d. Check the year"
                                    .formatted(truck.placeOf(column), Words.of(column), days, Limits.HORIZON_DAYS)));
                }
            }
            if (!reading.isOfLog()) {
                checkOrder(truck, reading);
            }
        }
    }

    private static void checkOrder(Booking truck, Reading reading) {
        Instant before = Instant.MIN;
        for (Column column : NEWS.subList(1, NEWS.size())) {
            Instant time = requireNonNullElse(truck.time(column), before);
            if (time.isBefore(before)) {
                reading.add(new BadInput(
                        "%s: the times of truck %s are out of order: it must arrive, then dock, then depart. %s to leave a column out"
                                .formatted(
                                        truck.placeOf(column),
                                        Field.quoted(truck.name()),
                                        reading.advice(Hint.MAP, "\"ignore=HEADING\""))));
            }
            before = time;
        }
    }
}
