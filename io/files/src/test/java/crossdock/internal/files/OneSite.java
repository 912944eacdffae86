package crossdock.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Json;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** A running system with the one site "dock". */
record OneSite(Site site, List<Truck> trucks, Instant now) implements LiveSites {
    static final Instant MORNING = Instant.parse("2026-03-17T05:00:00Z");
    static final Site SITE = Read.of(Read.CLEAN).problem().site();
    static final OneSite BOOKED = new OneSite(Read.cleanTrucks(), MORNING);
    static final OneSite EMPTY = new OneSite(List.of(), MORNING);

    OneSite(List<Truck> trucks, Instant now) {
        this(SITE, trucks, now);
    }

    @Override
    public Optional<State> find(String siteId) {
        return Optional.of(new State(site, trucks, now)).filter(any -> siteId.equals(SITE.id()));
    }

    @Override
    public Duration patience() {
        return Duration.ZERO;
    }

    Import take(Upload file, String... options) {
        return Import.of(new Sources(file, null, null), SITE.id(), this, now, Read.reading(options));
    }

    String notes(Upload file, String... options) {
        Reading reading = Read.reading(options);
        Import.of(new Sources(file, null, null), SITE.id(), this, now, reading);
        return String.join("\n", reading.notes());
    }

    static List<JsonNode> events(Import ready) {
        return ready.events().stream()
                .map(entry -> Json.parse(entry.json().getBytes(UTF_8)))
                .toList();
    }
}
