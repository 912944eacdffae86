package crossdock.internal.gateway.results;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.json.Json;
import crossdock.internal.json.VisitJson;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.model.Site;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What a site's finished visits add up to: in all, and by day, carrier and door. Its size does not grow with their number. */
public final class Results {
    /** The further ones share the row of the trucks that name none. */
    private static final int MOST_CARRIERS = 1_000;

    private record Carrier(Measures measures, LatenessSample lateness) {}

    private final Site site;
    private final Instant now;
    private final Measures total = new Measures();
    private final Map<LocalDate, Measures> days = new TreeMap<>();
    private final Map<String, Carrier> carriers = new TreeMap<>();
    private final Map<String, Measures> doors = new HashMap<>();
    private final LatenessSample lateness = new LatenessSample();
    private final HandlingSample handling = new HandlingSample();
    private final Newest detained;
    private final Newest visits;

    /** The lists of detained trucks and of all visits keep so many. */
    public Results(Site site, Instant now, int mostDetained, int mostVisits) {
        this.site = site;
        this.now = now;
        detained = new Newest(mostDetained);
        visits = new Newest(mostVisits);
    }

    public void add(TruckVisit visit) {
        if (!visit.isOver()) {
            return;
        }
        total.add(visit, visit::accountsFor);
        days.computeIfAbsent(visit.date(), date -> new Measures()).add(visit, visit::accountsFor);
        String name = requireNonNullElse(visit.truck().carrier(), "");
        Carrier carrier = carriers.computeIfAbsent(
                carriers.size() < MOST_CARRIERS || carriers.containsKey(name) ? name : "",
                any -> new Carrier(new Measures(), new LatenessSample()));
        carrier.measures().add(visit, move -> true);
        carrier.lateness().add(visit);
        Optional.ofNullable(visit.truck().actuals().door())
                .map(site::doorNow)
                .filter(site::hasDoor)
                .ifPresent(door ->
                        doors.computeIfAbsent(door, any -> new Measures()).add(visit, move -> true));
        lateness.add(visit);
        handling.add(visit);
        visits.add(visit);
        if (visit.status() == TruckVisit.Status.DEPARTED
                && visit.detention() != null
                && visit.detention().minutes() > 0) {
            detained.add(visit);
        }
    }

    /** After the visits. */
    public void add(DayTotals day) {
        Measures measures = days.get(day.date());
        if (measures != null) {
            measures.add(day.dockings());
            total.add(day.dockings());
        }
    }

    public ObjectNode write() {
        Availability had = Availability.of(
                site,
                days.entrySet().stream()
                        .filter(day -> day.getValue().trucks() > 0)
                        .map(Map.Entry::getKey)
                        .toList(),
                now);
        ObjectNode json = Json.object();
        json.set("total", total.write(had));
        json.set(
                "days",
                Json.array(
                        List.copyOf(days.entrySet()),
                        day -> Json.object()
                                .put("date", day.getKey().toString())
                                .setAll(day.getValue().write(Availability.of(site, List.of(day.getKey()), now)))));
        json.set(
                "carriers",
                Json.array(
                        List.copyOf(carriers.entrySet()),
                        carrier -> Json.object()
                                .put("carrier", carrier.getKey().isEmpty() ? null : carrier.getKey())
                                .setAll(carrier.getValue().measures().write())));
        json.set(
                "doors",
                Json.array(
                        site.doors(),
                        door -> Json.object()
                                .put("door", door.id())
                                .setAll(doors.getOrDefault(door.id(), new Measures())
                                        .write(had.ofOneDoor()))));
        json.set("detention", Json.array(detained.list(), visit -> VisitJson.write(visit, site.zone())));
        return json.set("learned", learned());
    }

    private ObjectNode learned() {
        ObjectNode json = Json.object();
        json.set("lateness", lateness.isEmpty() ? null : lateness.write());
        json.set(
                "carrierLateness",
                Json.array(
                        carriers.entrySet().stream()
                                .filter(carrier -> !carrier.getKey().isEmpty()
                                        && !carrier.getValue().lateness().isEmpty())
                                .toList(),
                        carrier -> Json.object()
                                .put("carrier", carrier.getKey())
                                .setAll(carrier.getValue().lateness().write())));
        return json.set("handling", handling.write().orElse(null));
    }

    public byte[] workbook() {
        return Spreadsheets.xlsx(new ResultPages(site.zone()).of(write(), detained, visits));
    }
}
