package crossdock.internal.files;

import static crossdock.internal.files.Read.CLEAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Field;
import crossdock.internal.json.TruckJson;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The trucks of a file that also has a site, for a site that keeps its own doors and settings. */
class TrucksOnlyTest {
    private static final String ON = "trucksOnly=true";
    private static final Upload WORKBOOK =
            Workbooks.of("Trucks", CLEAN, "Costs", "Storage per unit,75", "Doors", "door,mode,x\nX,flexible,0");

    private static List<Truck> trucksOf(Import ready) {
        assertThat(ready.events()).noneMatch(EventBatch.Entry::configuresSite);
        return OneSite.events(ready).stream()
                .map(event -> TruckJson.read(Field.ofFile(event.get("truck")), ZoneOffset.UTC))
                .toList();
    }

    private static Upload problem(String siteId) {
        String site = new String(Read.site("Europe/London").bytes(), UTF_8)
                .replace("dock", siteId)
                .replace("\"periodMinutes\": 15", "\"periodMinutes\": 45");
        return Read.file("problem.json", """
                {"site": %s, "trucks": [{"id": "T", "direction": "inbound", "arrival": "2026-03-17T09:00"}]}
                """.formatted(site));
    }

    @Test
    void aWorkbookGivesItsTrucksAndNoMore() {
        assertThat(trucksOf(OneSite.EMPTY.take(WORKBOOK, ON))).containsExactlyInAnyOrderElementsOf(Read.cleanTrucks());
        assertThat(OneSite.EMPTY.take(WORKBOOK, "trucksOnly=").events()).noneMatch(EventBatch.Entry::configuresSite);
        assertThat(OneSite.EMPTY.take(WORKBOOK, "trucksOnly=false").events())
                .anyMatch(EventBatch.Entry::configuresSite);
        assertThat(OneSite.EMPTY.notes(WORKBOOK)).contains("Give --trucks-only to keep them.");
        assertThat(Read.faults(() -> OneSite.EMPTY.take(WORKBOOK, "trucksOnly=please")))
                .singleElement()
                .asString()
                .contains("--trucks-only", "true");
    }

    @Test
    void aWorkbookThatReplacesTheDoorsKeepsTheirOldNames() {
        OneSite renamed = new OneSite(
                OneSite.SITE.withLive(OneSite.SITE.live().withRenamedDoors(Map.of("Old", "X"))),
                List.of(),
                OneSite.MORNING);
        assertThat(OneSite.events(renamed.take(WORKBOOK))
                        .get(0)
                        .at("/site/renamedDoors/Old")
                        .asText())
                .isEqualTo("X");
    }

    @Test
    void aFaultAmongItsDoorsHoldsNoTruckUp() {
        Upload faulty = Workbooks.of("Trucks", CLEAN, "Doors", "door,mode,x\nX,sideways,0");
        assertThat(Read.faults(() -> OneSite.EMPTY.take(faulty))).anyMatch(fault -> fault.contains("sideways"));
        assertThat(trucksOf(OneSite.EMPTY.take(faulty, ON))).hasSize(4);
    }

    @Test
    void aProblemsTimesStayThoseOfItsOwnZone() {
        assertThat(trucksOf(OneSite.EMPTY.take(problem("dock"), ON)))
                .extracting(Truck::arrival)
                .containsExactly(Instant.parse("2026-03-17T09:00:00Z"));
        assertThat(OneSite.EMPTY.notes(problem("dock"), ON))
                .contains("its own zone, Europe/London", "the site's period of 15 minutes, and not the file's: T.");
    }

    @Test
    void theyGoToTheSiteThatIsAskedForWhichMustExist() {
        for (Upload other : List.of(problem("venlo"), Workbooks.of("Trucks", CLEAN, "Site", "Id,venlo"))) {
            assertThat(OneSite.EMPTY.take(other, ON).events())
                    .isNotEmpty()
                    .allMatch(event -> event.siteId().equals("dock"));
            assertThat(OneSite.EMPTY.notes(other, ON)).contains("names site \"venlo\", but its trucks go to \"dock\"");
            assertThatThrownBy(() -> Import.of(
                            new Sources(other, null, null), null, OneSite.EMPTY, OneSite.MORNING, Read.reading(ON)))
                    .hasMessage("there is no site \"venlo\" to send only the trucks to");
        }
    }

    @Test
    void itIsOfferedOnlyForAFileThatHasASite() {
        assertThat(List.of(WORKBOOK, problem("dock"), Read.csv(CLEAN)))
                .extracting(file -> {
                    Reading reading = Read.reading(ON);
                    Import.of(new Sources(file, null, null), "dock", OneSite.EMPTY, OneSite.MORNING, reading);
                    return reading.asked().contains(Hint.TRUCKS_ONLY);
                })
                .containsExactly(true, true, false);
    }
}
