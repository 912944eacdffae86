package crossdock.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Field;
import crossdock.internal.json.SiteJson;
import crossdock.internal.model.Site;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What one import leaves for the next: the choices that the site remembers, and the trucks that it has. */
class LiveTablesTest {
    private static final String MONDAY = "Auto,Suunta,Saapuu\nA,Purku,03/04/2026 06:00";
    private static final String[] CHOICES = {
        "map=truck=Auto,direction=Suunta,arrival=Saapuu,inbound=Purku", "dateOrder=dmy"
    };

    /** The site as it is stored after the import. */
    private static OneSite after(OneSite site, List<Upload> files, String... options) {
        Reading reading = Read.reading(options);
        Import.of(new Sources(files, null, null), "dock", site, OneSite.MORNING, reading);
        Site next = site.site()
                .withLive(site.site().live().withColumnChoices(reading.learned().orElseThrow()));
        return new OneSite(SiteJson.read(Field.ofFile(SiteJson.write(next))), List.of(), OneSite.MORNING);
    }

    private static List<String> told(Import ready) {
        return OneSite.events(ready).stream().map(LiveTablesTest::told).toList();
    }

    private static String told(JsonNode event) {
        JsonNode truck = event.path("truck");
        return truck.isMissingNode()
                ? event.path("type").asText() + " " + event.path("truckId").asText()
                : String.join(
                        " ",
                        truck.path("id").asText(),
                        truck.path("direction").asText(),
                        truck.path("arrival").asText().substring(5, 16));
    }

    @Test
    void tomorrowsExportNeedsNoChoices() {
        OneSite site = after(OneSite.EMPTY, List.of(Read.csv(MONDAY)), CHOICES);
        Upload tuesday = Read.file("other.csv", "Saapuu,Auto,Suunta,Seal\n04/05/2026 07:00,B,Purku,7");
        assertThat(told(site.take(tuesday))).containsExactly("B inbound 05-04T07:00");
        assertThat(site.notes(tuesday)).contains("the choices that the site remembers", "truck=Auto");
        assertThat(told(site.take(tuesday, "map=truck=Seal", "dateOrder=mdy")))
                .containsExactly("7 inbound 04-05T07:00");
        assertThat(site.notes(Read.csv(Read.CLEAN))).doesNotContain("remembers");
        assertThat(Read.faults(() -> site.take(tuesday, "forget=true")))
                .anyMatch(fault -> fault.contains("no column for truck"));
    }

    @Test
    void forgettingLeavesNoChoices() {
        List<Upload> files = List.of(Read.csv(Read.CLEAN));
        OneSite site = after(OneSite.EMPTY, files, "map=carrier=");
        assertThat(site.site().live().columnChoices()).hasSize(1);
        assertThat(after(site, files, "forget=true").site().live().columnChoices())
                .isEmpty();
    }

    @Test
    void twoListsWithTheSameHeadingsAreToldApartByTheirNames() {
        String list = "Truck,Arrival\nA,2026-03-17 06:00";
        OneSite site = after(
                OneSite.EMPTY,
                List.of(Read.file("north 17.csv", list), Read.file("south 17.csv", list.replace("A,", "B,"))),
                "table=north 17=inbound",
                "table=south 17=outbound");
        assertThat(told(site.take(Read.file("south 18.csv", list)))).containsExactly("A outbound 03-17T06:00");
        assertThat(told(site.take(Read.file("north 18.csv", list)))).containsExactly("A inbound 03-17T06:00");
    }

    @Test
    void aCancelledRowCancelsTheTruckThatTheSiteHas() {
        Upload table = Read.csv(
                "Truck,Type,Arrival,Status\n007,in,2026-03-17 13:00,Cancelled\nNEW,in,2026-03-17 13:00,Cancelled");
        assertThat(told(OneSite.BOOKED.take(table))).containsExactly("truck-cancelled 007");
    }

    @Test
    void aVisitKeepsItsIdWhenItMovesOrComesAlone() {
        String header = "Trailer,Type,Arrival\n";
        OneSite site = new OneSite(
                Read.of(header + "S,in,2026-03-17 06:00\nS,in,2026-03-17 13:00").trucks(), OneSite.MORNING);
        assertThat(told(site.take(Read.csv(header + "S,in,2026-03-17 13:45"))))
                .containsExactly("S in 03-17 13:00 inbound 03-17T13:45");
    }
}
