package crossdock.internal.files.edi;

import crossdock.internal.files.edi.Claims.Claim;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Announcement;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Field;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/** The notices and statuses in a user's EDI files, and what they do to a site. Notices come first, then statuses. */
public final class EdiMessages {
    /** Segments that hold pallets. */
    private static final Set<String> CONTENTS = Set.of("BSN", "HL", "TD1", "BGM", "CPS", "PAC");

    private final List<Part> parts = new ArrayList<>();
    private final Reading reading;

    /** @param skipped by the number of the segment */
    private record Part(EdiFile file, List<Notice> notices, List<Shipment> shipments, Map<Integer, String> skipped) {
        void skip(Segment segment, String reason) {
            skipped.put(segment.number(), segment.place() + ": " + reason);
        }
    }

    /** The reading keeps the faults of single messages. */
    public EdiMessages(List<Upload> files, Reading reading) {
        this.reading = reading;
        files.forEach(file -> parts.add(read(EdiFile.read(file, reading))));
    }

    private Part read(EdiFile file) {
        Part part = new Part(file, new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
        file.messages().forEach(message -> {
            if (message.isNotice()) {
                file.attempt(reading, () -> part.notices().add(Notice.read(message, reading)));
            } else if (message.hasStatuses()) {
                part.shipments().add(Shipment.of(message));
            } else {
                part.skip(
                        message.envelope().header(),
                        message.isX12()
                                ? "transaction set " + Field.quoted(message.type()) + " is not a 214 or an 856"
                                : "message " + Field.quoted(message.type()) + " is not a DESADV");
            }
        });
        for (Interchange interchange : file.interchanges()) {
            interchange.strays().stream()
                    .filter(stray -> stray.tag().equals("AT7"))
                    .forEach(stray -> part.skip(stray, "it is not in a 214 transaction"));
            interchange.strays().stream()
                    .filter(stray -> CONTENTS.contains(stray.tag()))
                    .findFirst()
                    .ifPresent(stray -> reading.add(file.upload()
                            .fault(stray.place() + ": it is in no 856 or DESADV, so its pallets would be lost")));
        }
        return part;
    }

    public boolean haveNotices() {
        return parts.stream().anyMatch(part -> part.file().messages().anyMatch(Message::isNotice));
    }

    /** If not, they may be about a truck that was sent only a moment ago. */
    public boolean findTheirTrucks(List<Truck> trucks) {
        TruckIndex index = new TruckIndex(trucks);
        List<Notice> notices =
                parts.stream().flatMap(part -> part.notices().stream()).toList();
        return notices.isEmpty()
                ? parts.stream().flatMap(part -> part.shipments().stream()).allMatch(each -> each.namesAny(index))
                : notices.stream().anyMatch(notice -> notice.purpose == Notice.Purpose.ORIGINAL)
                        || notices.stream()
                                .allMatch(notice ->
                                        NoticeMatcher.earlier(notice, index).isPresent());
    }

    /** These trucks and those of the notices, to be planned once. */
    public List<Truck> addTo(Site site, List<Truck> trucks) {
        Bookings bookings = new Bookings(site, trucks, null, reading);
        book(bookings);
        for (Part part : parts) {
            part.shipments()
                    .forEach(shipment ->
                            part.skip(shipment.message().envelope().header(), "statuses are for a live site"));
        }
        skipped().forEach(line -> reading.note("Skipped " + line));
        reading.check();
        return bookings.trucks();
    }

    /** For the site as it stands at {@code now}, on its own clock. */
    public List<EventBatch.Entry> events(Site site, List<Truck> trucks, Instant now) {
        // The events clock of a site without trucks may stand anywhere before the day that is to be replayed.
        boolean replay = site.live().clock() == SiteClock.EVENTS && trucks.isEmpty();
        Bookings bookings = new Bookings(site, trucks, replay ? null : now, reading);
        book(bookings);
        Instant present = site.live().clock() == SiteClock.EVENTS ? onEventsClock(bookings, trucks, now) : now;
        StatusEvents statuses = new StatusEvents(bookings, present, reading);
        parts.forEach(part -> report(part, bookings, statuses));
        reading.check();
        noteLate(bookings, present);
        Upload first = parts.get(0).file().upload();
        List<EventBatch.Entry> events = new ArrayList<>(first.read(any -> {
            Announcement.checkRoom(bookings.trucks());
            return BookingEvents.of(bookings, trucks, present);
        }));
        events.addAll(statuses.events());
        if (!haveNotices() && events.isEmpty() && skipped().isEmpty()) {
            reading.note(first.named("It has no notice, and no AT7 segment with a status"));
        }
        return List.copyOf(events);
    }

    /**
     * The time of the events. Of two bookings at one time the ids would decide, and the later might lose. So one that may
     * amend another comes a millisecond after the present. That is avoided otherwise, as it ends a period that begins just then.
     */
    private Instant onEventsClock(Bookings bookings, List<Truck> before, Instant now) {
        Site site = bookings.site();
        boolean amends = before.stream().anyMatch(truck -> bookings.causes().containsKey(truck.id()))
                || parts.stream().flatMap(part -> part.shipments().stream()).anyMatch(Shipment::hasAppointment);
        Instant next = amends || !now.equals(now.truncatedTo(ChronoUnit.SECONDS)) ? now.plusMillis(1) : now;
        return bookings.trucks().stream()
                .map(truck ->
                        site.dateAt(truck.arrival()).atStartOfDay(site.zone()).toInstant())
                .min(Comparator.naturalOrder())
                .filter(day -> before.isEmpty() && day.isAfter(next))
                .orElse(next);
    }

    private void book(Bookings bookings) {
        NoticeBooker booker = new NoticeBooker(bookings, reading);
        for (Part part : parts) {
            for (Notice notice : part.notices()) {
                part.file()
                        .attempt(
                                reading,
                                () -> booker.apply(notice)
                                        .ifPresent(reason -> part.skipped().put(notice.start.number(), reason)));
            }
        }
    }

    private void report(Part part, Bookings bookings, StatusEvents statuses) {
        BiConsumer<Segment, String> skip = part::skip;
        Claims finder = new Claims(bookings, reading, skip);
        for (Shipment shipment : part.shipments()) {
            List<Claim> claims = finder.of(shipment);
            Map<String, Set<StatusCode.Effect>> effects = claims.stream()
                    .collect(
                            Collectors.groupingBy(Claim::truck, Collectors.mapping(Claim::effect, Collectors.toSet())));
            for (Claim claim : claims) {
                part.file()
                        .attempt(
                                reading,
                                () -> statuses.add(claim, effects.getOrDefault(claim.truck(), Set.of()))
                                        .ifPresent(
                                                reason -> skip.accept(claim.status(), claim.shown() + " " + reason)));
            }
        }
    }

    private void noteLate(Bookings bookings, Instant now) {
        bookings.causes().keySet().stream()
                .flatMap(id -> bookings.get(id).stream())
                .filter(truck ->
                        !truck.actuals().hasCome() && truck.arrival().isBefore(now.truncatedTo(ChronoUnit.MINUTES)))
                .forEach(truck -> reading.note(
                        "These trucks are expected before the site's present, so they are late", truck.id()));
    }

    /** What became no event, each with the reason. */
    public List<String> skipped() {
        return parts.stream()
                .flatMap(part -> part.skipped().values().stream()
                        .map(line -> parts.size() > 1 ? part.file().upload().named(line) : line))
                .toList();
    }
}
