package crossdock.internal.files;

import static crossdock.internal.files.Read.CLEAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Field;
import crossdock.internal.json.SiteJson;
import crossdock.internal.json.TruckJson;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Site;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Tables as events for a live site. */
class ImportTest {
    private static List<String> types(Import ready) {
        return OneSite.events(ready).stream()
                .map(event -> event.path("type").asText())
                .distinct()
                .toList();
    }

    @Test
    void aTableAnnouncesItsTrucksAndLeavesTheSiteAlone() {
        assertThat(OneSite.events(OneSite.EMPTY.take(Read.csv(CLEAN))))
                .allMatch(event -> event.path("ifChanged").asBoolean())
                .extracting(event -> TruckJson.read(Field.ofFile(event.get("truck")), ZoneOffset.UTC))
                .containsExactlyInAnyOrderElementsOf(Read.cleanTrucks());
    }

    @Test
    void aLoadMayBeForATruckThatTheSiteHas() {
        Upload late = Read.csv(Read.HEADER + ",to,units\nIN-3,in,2026-03-17 08:00,09:00,OUT-2,5");
        assertThat(OneSite.BOOKED.take(late).events()).hasSize(1);
        assertThat(Read.faults(() -> OneSite.EMPTY.take(late)))
                .singleElement()
                .asString()
                .contains("there is no truck \"OUT-2\"");
    }

    @Test
    void aBookingThatLosesItsDetailsIsNamed() {
        assertThat(OneSite.BOOKED.notes(Read.csv(Read.HEADER + "\n007,in,2026-03-17 13:00,15:00")))
                .contains("lose their loads, as the file has none: 007.", "lose their handling time")
                .doesNotContain("IN-1", "lose their reference");
        assertThat(OneSite.BOOKED.notes(Read.csv(CLEAN))).doesNotContain("lose");
    }

    @Test
    void aSheetReplacesOnlyItsPartOfTheSite() {
        Import ready = OneSite.EMPTY.take(Workbooks.of("Trucks", CLEAN, "Costs", "Storage per unit,75"));
        Site site = SiteJson.read(Field.ofFile(OneSite.events(ready).get(0).get("site")));
        assertThat(site.prices()).isEqualTo(Prices.of(1, 75, 100));
        assertThat(site.doors()).isEqualTo(OneSite.SITE.doors());
        assertThat(types(OneSite.EMPTY.take(Workbooks.of("Trucks", CLEAN, "Costs", "Storage per unit,50"))))
                .containsExactly("truck-announced");
    }

    @Test
    void aWorkbookForAnotherSiteIsRefused() {
        assertThat(Read.faults(() -> OneSite.EMPTY.take(Workbooks.of("Trucks", CLEAN, "Site", "Id,venlo"))))
                .singleElement()
                .asString()
                .contains("it is for site \"venlo\", and not for \"dock\"");
    }

    @Test
    void aWorkbookThatNamesNoSiteGivesItTheFilesName() {
        byte[] workbook = Workbooks.of(
                        "Trucks",
                        CLEAN,
                        "Doors",
                        "door,mode,x\nX,flexible,0",
                        "Site",
                        "Time zone,UTC\nTravel per unit meter,1\nStorage per unit,50\nDelay per hour,100")
                .bytes();
        Map.of(
                        "Köln.xlsx",
                        "Köln",
                        "days/Ko\u0308ln.XLSX",
                        "Köln",
                        "C:\\docks\\東京.xlsx",
                        "東京",
                        "St. Gallen (2).xlsx",
                        "St. Gallen (2)",
                        "...xlsx",
                        "site",
                        "x".repeat(300) + ".xlsx",
                        "site")
                .forEach((name, siteId) -> assertThat(Import.of(
                                        new Sources(new Upload(name, workbook), null, null),
                                        null,
                                        OneSite.EMPTY,
                                        OneSite.MORNING,
                                        Read.reading())
                                .siteId())
                        .isEqualTo(siteId));
    }

    @Test
    void aSiteThatDoesNotExistMustComeWithTheTable() {
        assertThatThrownBy(() -> Import.of(
                        new Sources(Read.csv(CLEAN), null, null),
                        "new",
                        OneSite.EMPTY,
                        OneSite.MORNING,
                        Read.reading()))
                .isInstanceOf(NoSuchSite.class);
        Upload site = Read.file("site.json", new String(Read.site("UTC").bytes(), UTF_8).replace("dock", "new"));
        Import ready = Import.of(
                new Sources(Read.csv(CLEAN), null, site), null, OneSite.EMPTY, OneSite.MORNING, Read.reading());
        assertThat(ready.siteId()).isEqualTo("new");
        assertThat(types(ready)).containsExactly("site-configured", "truck-announced");
    }

    @Test
    void columnsOfAttributesStayText() {
        String table = Read.HEADER + ",Attribute: phone,attributes.carrier\nA,in,2026-03-17 13:00,15:00,0031 6,=1+1";
        Import taken = OneSite.EMPTY.take(Read.csv(table));

        assertThat(OneSite.events(taken)).singleElement().satisfies(event -> {
            assertThat(event.at("/truck/attributes")).hasToString("{\"carrier\":\"=1+1\",\"phone\":\"0031 6\"}");
            assertThat(event.path("truck").has("carrier")).isFalse();
        });
        assertThat(OneSite.EMPTY.notes(Read.csv(table))).doesNotContain("Ignored");
        assertThat(Read.faults(() -> OneSite.EMPTY.take(Read.csv(table + "\nA,in,2026-03-17 13:00,15:00,0031 7,"))))
                .singleElement()
                .asString()
                .contains("Attribute: phone", "differs from \"0031 6\"");
        assertThat(Read.faults(() -> OneSite.EMPTY.take(Read.csv(table + "x".repeat(600)))))
                .singleElement()
                .asString()
                .contains("the limits are 20 and 512");
    }
}
