package crossdock.internal.files.edi;

import crossdock.internal.files.edi.NoticeMatcher.Arrival;
import crossdock.internal.files.edi.NoticeMatcher.Entry;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.PlaceNames;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Books, replaces and cancels what notices say. */
final class NoticeBooker {
    private final Bookings bookings;
    private final Reading reading;
    private final ShipTos shipTos;

    NoticeBooker(Bookings bookings, Reading reading) {
        this.bookings = bookings;
        this.reading = reading;
        shipTos = new ShipTos(bookings.site().id(), reading.hints().stop(), bookings.trucks());
    }

    /** Returns why it changes nothing, if it does not. */
    Optional<String> apply(Notice notice) {
        Entry earlier = NoticeMatcher.earlier(notice, bookings.index()).orElse(null);
        if (earlier != null && notice.purpose == Notice.Purpose.COPY) {
            return Optional.of(notice.place() + " is a copy of one that the site has");
        }
        if (earlier != null && !new Manifest(earlier.truck()).isExact()) {
            throw new BadInput(
                    "%s shares truck %s with others, whose loads have been changed since, so its own pallets are not known. Change the truck by hand"
                            .formatted(
                                    notice.place(), Field.quoted(earlier.truck().id())));
        }
        if (notice.purpose == Notice.Purpose.CANCELLATION) {
            return cancel(notice, earlier);
        }
        book(notice, earlier);
        return Optional.empty();
    }

    private Optional<String> cancel(Notice notice, @Nullable Entry earlier) {
        Bookings.Cause cause = new Bookings.Cause(notice.message, "cancels " + notice.number);
        if (earlier != null) {
            takeOff(earlier, cause);
            return Optional.empty();
        }
        List<Truck> named = bookings.index()
                .find(List.of(notice.number))
                .best(truck -> truck.isInbound() && !Manifest.listsNotices(truck));
        if (named.size() != 1) {
            return Optional.of(notice.place() + " is cancelled, but the site has no such notice from "
                    + Field.quoted(notice.message.sender()));
        }
        bookings.cancel(named.get(0), cause);
        return Optional.empty();
    }

    /** A truck that the dock booked itself keeps its slot, as another notice often follows. */
    private void takeOff(Entry entry, Bookings.Cause cause) {
        Manifest manifest = new Manifest(entry.truck());
        boolean own = Manifest.isBookedByNotice(entry.truck());
        long pallets = units(manifest.loadsOf(entry.number()));
        manifest.remove(entry.number());
        if (own && manifest.isEmpty()) {
            bookings.cancel(entry.truck(), cause);
        } else {
            bookings.put(manifest.applyTo(entry.truck()), cause);
            reading.note(
                    "These trucks stay booked, without the pallets of a notice",
                    "%s (%d in %s)".formatted(entry.truck().id(), pallets, entry.number()));
        }
    }

    private void book(Notice notice, @Nullable Entry earlier) {
        Arrival arrival = arrival(notice);
        List<Load> counted = PalletCount.loads(notice, shipTos, reading);
        requirePrice(notice, counted);
        Bookings.Cause cause = new Bookings.Cause(
                notice.message,
                List.of(notice.purpose, notice.number, notice.references, notice.trailers, counted) + " " + arrival);
        NoticeMatcher matcher =
                new NoticeMatcher(notice, bookings.index(), bookings.site().zone(), arrival);
        Truck truck = earlier == null ? carrier(matcher) : earlier.truck();
        List<Load> before = earlier == null ? List.of() : new Manifest(earlier.truck()).loadsOf(earlier.number());
        if (earlier != null
                && new Manifest(earlier.truck()).numbers().size() > 1
                && !matcher.isThatDay(earlier.truck())) {
            takeOff(earlier, cause);
            truck = carrier(matcher);
        }
        boolean books = truck == null;
        truck = truck == null ? newTruck(notice, arrival) : retimed(truck, arrival);
        Manifest manifest = new Manifest(truck);
        if (manifest.isEmpty() && earlier == null) {
            before = truck.loads();
        }
        if (earlier != null && !earlier.number().equals(notice.number)) {
            manifest.remove(earlier.number());
        }
        manifest.put(notice, counted.isEmpty() ? before : counted, books);
        noteChange(notice, truck, before, counted);
        Truck next = manifest.applyTo(truck);
        if (next.loads().size() > Limits.LOADS_PER_TRUCK) {
            throw new BadInput(
                    notice.place() + " gives its truck more loads than the limit of " + Limits.LOADS_PER_TRUCK);
        }
        bookings.put(next, cause);
    }

    private @Nullable Arrival arrival(Notice notice) {
        LocalDate given = reading.hints().date();
        return notice.arrival()
                .or(() -> Optional.ofNullable(given).map(day -> StatedTime.onDay(notice.start, 1, day)))
                .map(stated -> new Arrival(bookings.instant(stated), stated.hasTime()))
                .orElse(null);
    }

    private void requirePrice(Notice notice, List<Load> loads) {
        if (bookings.site().prices().missedPerUnit() == null && !loads.stream().allMatch(Load::isForStock)) {
            throw reading.once(
                    "missedPerUnit",
                    () -> new BadInput(
                            notice.place()
                                    + " has pallets by destination, which need a price for one that no truck takes. Give the site \"missedPerUnit\", which a workbook and the board call Missed per unit"));
        }
    }

    /** The truck that a notice which is new to the site comes with. Null if it is to have its own. */
    private @Nullable Truck carrier(NoticeMatcher matcher) {
        Notice notice = matcher.notice();
        List<Truck> named = matcher.carriers();
        boolean sure = named.size() == 1 || named.stream().allMatch(Manifest::isBookedByNotice);
        Truck truck = named.stream()
                .filter(each -> sure && new Manifest(each).hasRoomFor(notice))
                .findFirst()
                .orElse(null);
        if (truck != null) {
            reading.note(
                    "These notices come with a truck that is booked already", notice.number + " with " + truck.id());
        } else if (!named.isEmpty()) {
            reading.note(
                    sure
                            ? "These notices get a truck of their own, as the reference of theirs can list no more"
                            : "These notices fit several trucks, so they get one of their own",
                    "%s (%s)"
                            .formatted(
                                    notice.number,
                                    Words.some(named.stream().map(Truck::id).toList())));
        }
        if (notice.purpose == Notice.Purpose.REPLACEMENT) {
            reading.note(
                    "These replacements find no earlier notice to change, so they count as new ones", notice.number);
        }
        return truck;
    }

    private Truck newTruck(Notice notice, @Nullable Arrival arrival) {
        if (arrival == null) {
            throw new BadInput("%s has no day of delivery, as in %s, and names no booked truck. %s"
                    .formatted(
                            notice.place(),
                            notice.message.isX12() ? "DTM*017" : "DTM+132",
                            reading.advice(Hint.DATE, "YYYY-MM-DD")));
        }
        String number = Field.ofText(PlaceNames.spaced(notice.number)).id();
        String id = IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? number : PlaceNames.fitted(count + "/" + number))
                .filter(name -> bookings.get(name).isEmpty())
                .findFirst()
                .orElseThrow();
        noteNoon(id, arrival);
        String carrier = PlaceNames.fitted(notice.carrier);
        return new Truck(
                id, Direction.INBOUND, arrival.time(), null, null, List.of(), carrier.isEmpty() ? null : carrier, null);
    }

    /** To the dock's own appointment, a notice's time is an ETA. A day alone leaves the time of a truck on that day. */
    private Truck retimed(Truck truck, @Nullable Arrival arrival) {
        if (arrival == null) {
            return truck;
        }
        if (!Manifest.isBookedByNotice(truck)) {
            return arrival.exact() && !truck.actuals().hasCome()
                    ? truck.withNews(arrival.time(), truck.pin(), truck.actuals())
                    : truck;
        }
        if (!arrival.exact()
                && bookings.site()
                        .dateAt(truck.appointment())
                        .equals(bookings.site().dateAt(arrival.time()))) {
            return truck;
        }
        noteNoon(truck.id(), arrival);
        return Bookings.moved(truck, arrival.time());
    }

    private void noteNoon(String truck, Arrival arrival) {
        if (!arrival.exact()) {
            reading.note("These trucks have a day and no time, so they are booked for 12:00", truck);
        }
    }

    private void noteChange(Notice notice, Truck truck, List<Load> before, List<Load> counted) {
        if (counted.isEmpty()) {
            reading.note(
                    "These notices count no pallets, so "
                            + (before.isEmpty() ? "only the truck is planned" : "the earlier ones stay")
                            + (reading.hints().venue() == Hint.Venue.BOARD
                                    ? ""
                                    : ". " + reading.advice(Hint.MAP, "pallet=CODE")
                                            + " if a code of their own means a pallet"),
                    notice.number);
        } else if (!before.isEmpty() && !before.equals(counted)) {
            reading.note(
                    "A notice replaces pallets of these trucks",
                    "%s (%d by %d)".formatted(truck.id(), units(before), units(counted)));
        }
    }

    private static long units(List<Load> loads) {
        return loads.stream().mapToLong(Load::units).sum();
    }
}
