package crossdock.internal.gateway.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.out.Page;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Words;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A site's results as the sheets of a workbook. */
record ResultPages(ZoneId zone) {
    private static final String MEASURES = """
Trucks=trucks; Unreported=unreported; No-shows=noShows; Cancelled=cancelled; Minutes on site=minutesOnSite;
Minutes in yard=minutesInYard; Detained trucks=detainedTrucks; Detention minutes=detentionMinutes; Detention=cost/detention;
On time %=onTimePercent; Pallets=pallets; Direct %=directPercent; Left behind=leftBehind; Door hours=doorHours;
Worker hours=workerHours; At planned door %=plannedDoorPercent; At planned time %=plannedTimePercent; Cost=cost/total""";

    private static final String USE = "; Door use %=doorUsePercent; Crew use %=crewUsePercent";
    private static final String LATENESS =
            "Carrier=carrier; Visits=visits; Late %=latePercent; Give or take=marginPercent; Late minutes=lateMinutes";
    private static final String HANDLING = """
Visits=visits; Handling fixed minutes=fixedMinutes; Handling minutes per unit=minutesPerUnit; Give or take=errorMinutes;
Mean minutes=meanMinutes; Planned minutes=plannedMinutes""";

    List<Page> of(JsonNode results, Newest detained, Newest visits) {
        JsonNode learned = results.path("learned");
        return List.of(
                table(
                        "By day",
                        "Date=date; " + MEASURES + USE,
                        withAll(results.path("days"), results.path("total"), "date")),
                table(
                        "By carrier",
                        "Carrier=carrier; " + MEASURES,
                        results.path("carriers").valueStream()),
                table(
                        "By door",
                        "Door=door; Trucks=trucks; Door hours=doorHours; Door use %=doorUsePercent",
                        results.path("doors").valueStream()),
                list("Detention", detained, Stream.of(identity(), detention())),
                list("Visits", visits, Stream.of(identity(), stay(), detention())),
                table(
                        "Lateness",
                        LATENESS,
                        withAll(learned.path("carrierLateness"), learned.path("lateness"), "carrier")),
                table("Handling", HANDLING, Stream.of(learned.path("handling")).filter(JsonNode::isObject)));
    }

    private static Stream<JsonNode> withAll(JsonNode rows, JsonNode all, String label) {
        return Stream.concat(
                rows.valueStream(),
                all instanceof ObjectNode sum ? Stream.of(sum.deepCopy().put(label, "All")) : Stream.empty());
    }

    /** @param columns each as its heading and its field */
    private Page table(String name, String columns, Stream<JsonNode> rows) {
        return Page.of(
                name,
                zone,
                Stream.of(columns.split(";\\s*"))
                        .map(column -> column.split("=", -1))
                        .map(parts -> new Page.Entry<JsonNode>(parts[0], row -> cell(row.at("/" + parts[1]))))
                        .toList(),
                rows.toList());
    }

    private static Object cell(JsonNode value) {
        return value.isNumber() ? value.decimalValue() : value.asText("");
    }

    private Page list(String name, Newest visits, Stream<List<Page.Entry<TruckVisit>>> columns) {
        Page page = Page.of(name, zone, columns.flatMap(List::stream).toList(), visits.list());
        List<Object> notice =
                new ArrayList<>(Collections.nCopies(page.headings().size(), ""));
        notice.set(0, "and " + Words.count(visits.dropped(), "earlier visit") + ". Ask for fewer days to see all");
        return visits.dropped() == 0
                ? page
                : new Page(
                        name,
                        zone,
                        page.headings(),
                        Stream.concat(page.rows().stream(), Stream.of(notice)).toList());
    }

    private static List<Page.Entry<TruckVisit>> identity() {
        return List.of(
                new Page.Entry<>("Truck", visit -> visit.truck().id()),
                new Page.Entry<>("Direction", visit -> Words.of(visit.truck().direction())),
                new Page.Entry<>("Carrier", visit -> visit.truck().carrier()),
                new Page.Entry<>("Reference", visit -> visit.truck().reference()),
                new Page.Entry<>("Appointment", visit -> visit.truck().appointment()),
                new Page.Entry<>("Arrived", visit -> visit.truck().actuals().arrivedAt()),
                new Page.Entry<>("Docked", visit -> visit.truck().actuals().dockedAt()),
                new Page.Entry<>("Departed", visit -> visit.truck().actuals().departedAt()));
    }

    private static List<Page.Entry<TruckVisit>> stay() {
        return List.of(
                new Page.Entry<>("Status", visit -> Words.of(visit.status())),
                new Page.Entry<>("Expected", visit -> visit.truck().arrival()),
                new Page.Entry<>("Due", visit -> visit.truck().due()),
                new Page.Entry<>("Door", visit -> visit.truck().actuals().door()),
                part("Planned door", TruckVisit::planned, Assignment::door),
                part("Planned start", TruckVisit::planned, Assignment::start),
                part("Pallets", TruckVisit::work, TruckVisit.Work::units),
                new Page.Entry<>("Cost", visit -> visit.cost().total()));
    }

    private static List<Page.Entry<TruckVisit>> detention() {
        return List.of(
                part("Clock from", TruckVisit::detention, TruckVisit.Detention::clockFrom),
                part("Free until", TruckVisit::detention, TruckVisit.Detention::freeUntil),
                part("Detention minutes", TruckVisit::detention, TruckVisit.Detention::minutes),
                part("Per hour", TruckVisit::detention, TruckVisit.Detention::perHour),
                part("Detention", TruckVisit::detention, TruckVisit.Detention::cost));
    }

    private static <T> Page.Entry<TruckVisit> part(
            String heading, Function<TruckVisit, @Nullable T> owner, Function<T, Object> cell) {
        return new Page.Entry<>(
                heading,
                visit -> Optional.ofNullable(owner.apply(visit)).map(cell).orElse(null));
    }
}
