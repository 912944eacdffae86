package crossdock.internal.files;

import static crossdock.internal.files.ShiftsTest.DOORS;
import static crossdock.internal.files.ShiftsTest.SITE;
import static crossdock.internal.files.ShiftsTest.TRUCKS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.SiteJson;
import crossdock.internal.model.Capacity;
import crossdock.internal.model.HandlingRule;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.WorkPrices;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The floor, handling by the pallet, their prices and trucks' own terms: in a file, and over those of a live site. */
class CapacityTest {
    private static final String CREWED = """
            {"id": "dock", "timeZone": "Europe/Amsterdam", "floorUnits": 80,
             "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerHour": 100, "storagePerUnitHour": 0.2,
              "storedTravelPerUnitMeter": 0.5, "extraWorkerPerHour": 60, "overflowPerUnitHour": 4},
             "shifts": [{"from": "22:00", "until": "06:00", "workers": 2}],
             "crewChanges": [{"from": "2026-03-17T22:00", "until": "2026-03-18T02:00", "workers": -1}],
             "handling": {"fixedMinutes": 10, "minutesPerUnit": 1.5},
             "doors": [{"id": "OLD", "mode": "flexible", "x": 0}]}
            """;
    private static final Site LIVE = SiteJson.read(Field.ofFile(Json.parse(CREWED.getBytes(UTF_8))));
    private static final OneSite RUNNING = new OneSite(LIVE, List.of(), OneSite.MORNING);

    private static Upload book(String settings) {
        return Workbooks.of("Site", SITE + "\n" + settings.replace(" / ", "\n"), "Doors", DOORS, "Trucks", TRUCKS);
    }

    private static Read read(String settings) {
        return Read.of(new Sources(book(settings), null, null));
    }

    private static Site sent(Upload file, Upload site) {
        Import ready = Import.of(new Sources(file, null, site), "dock", RUNNING, OneSite.MORNING, Read.reading());
        return SiteJson.read(Field.ofFile(OneSite.events(ready).get(0).get("site")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "floorUnits,80 / overflowPerUnitHour,4 / extraWorkerPerHour,60 / storagePerUnitHour,0.2 / storedTravelPerUnitMeter,0.5 / fixedMinutes,10 / minutesPerUnit,1.5",
                "Floor capacity (pallets),80 / Overflow per pallet per hour,€4 / Extra worker (EUR/h),$60/hr / Storage per pallet-hour,EUR 0.2 / Stored travel per pallet metre,0.5 / Minutes per truck,10 min / Handling minutes per pallet,1.5 min"
            })
    void settingsGoByTheirUsualNames(String settings) {
        Read read = read(settings);
        Site site = read.problem().site();
        assertThat(site.capacity()).isEqualTo(new Capacity(List.of(), List.of(), 80));
        assertThat(site.prices().work()).isEqualTo(LIVE.prices().work());
        assertThat(site.handling()).isEqualTo(LIVE.handling());
        assertThat(read.noted()).doesNotContain("no handling time");
    }

    @Test
    void eitherPartOfTheHandlingTimeMayBeZero() {
        assertThat(read("Fixed minutes,0 / Minutes per unit,2").problem().site().handling())
                .isEqualTo(new HandlingRule(0, BigDecimal.valueOf(2)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Floor units,80                            | row 6, column B (Floor units): this limits the floor, and that needs a price. Add "Overflow per unit hour"
            Floor units,80 / Overflow,much            | row 7, column B (Overflow): "much" is not a number
            Floor units,80.5 / Overflow,4             | row 6, column B (Floor units): must be a whole number
            Fixed minutes,0 / Minutes per unit,0      | row 6, column B (Fixed minutes): gives a truck no time
            Fixed minutes,5 / Minutes per unit,-1     | row 7, column B (Minutes per unit): must
            Fixed minutes,5 / Minutes per unit,1:30   | row 7, column B (Minutes per unit): "1:30" is not a number
            """)
    void aBadSettingIsOneFaultAtItsCell(String settings, String fault) {
        assertThat(Read.faults(() -> read(settings)))
                .singleElement()
                .asString()
                .startsWith("book.xlsx: sheet \"Site\", " + fault);
    }

    @Test
    void trucksHaveTheirOwnWorkersAndPriceOfStorage() {
        assertThat(Read.of("""
                        truck,type,eta,Crew size,Storage per pallet per hour
                        A,in,2026-03-17 06:00,2,€1.50
                        B,in,2026-03-17 06:00,,
                        C,out,2026-03-17 06:00,0,
                        """).trucks())
                .extracting(Truck::workers, truck -> truck.terms().storagePerUnitHour())
                .containsExactly(tuple(2, new BigDecimal("1.5")), tuple(1, null), tuple(0, null));
        assertThat(Read.faults("truck,type,eta,storagePerUnitHour\nC,out,2026-03-17 06:00,3"))
                .singleElement()
                .asString()
                .contains("row 2, column D: truck \"C\" is outbound, and stores nothing");
        assertThat(Read.faults("truck,type,eta,Workers\nA,in,2026-03-17 06:00,2\nB,in,2026-03-17 06:00,1.5"))
                .singleElement()
                .asString()
                .contains("row 3, column D (Workers): must be a whole number");
    }

    @ParameterizedTest
    @CsvSource({
        "Driver, Jan",
        "Crew, Blue",
        "Crew, 2",
        "Staff, 3",
        "Workers, Jan + Piet",
        "Workers, 4711",
        "Headcount, n.a."
    })
    void aColumnThatSaysWhoIsNoNumberOfWorkers(String heading, String cell) {
        Read read = Read.of("truck,type,eta," + heading + "\nA,in,2026-03-17 06:00," + cell);
        assertThat(read.first().terms().workers()).isNull();
        assertThat(read.noted()).contains("Ignored columns: \"" + heading + "\"");
    }

    @Test
    void aSiteFileKeepsItsRulesForATableOfTrucks() {
        Read read = Read.of(new Sources(Read.csv(TRUCKS), null, Read.file("site.json", CREWED)));
        assertThat(read.problem().site().capacity()).isEqualTo(LIVE.capacity());
        assertThat(read.problem().site().handling()).isEqualTo(LIVE.handling());
        assertThat(read.noted()).doesNotContain("no handling time");
    }

    @Test
    void aLiveSiteKeepsWhatAFileDoesNotMention() {
        for (Site site : List.of(
                sent(book(""), null),
                sent(Read.csv(TRUCKS), book("")),
                sent(Read.csv(TRUCKS), Read.site("Europe/Amsterdam")))) {
            assertThat(site.hasDoor("OLD")).isFalse();
            assertThat(site.capacity()).isEqualTo(LIVE.capacity());
            assertThat(site.handling()).isEqualTo(LIVE.handling());
            assertThat(site.prices().work()).isEqualTo(LIVE.prices().work());
        }
    }

    @Test
    void aWorkbookReplacesOnlyItsPartsAndCountsOnTheSitesPrices() {
        Site site = sent(
                Workbooks.of(
                        "Site", "Floor units,50\nMinutes per unit,2\nStorage per unit hour,1",
                        "Shifts", "Days,From,Until,Workers\nMon,06:00,14:00,7",
                        "Trucks", TRUCKS),
                null);
        assertThat(site.capacity().shifts()).extracting(Shift::workers).containsExactly(7);
        assertThat(site.capacity().crewChanges()).isEqualTo(LIVE.capacity().crewChanges());
        assertThat(site.capacity().floorUnits()).isEqualTo(50);
        assertThat(site.handling()).isEqualTo(new HandlingRule(10, BigDecimal.valueOf(2)));
        assertThat(site.prices().work())
                .isEqualTo(new WorkPrices(
                        BigDecimal.ONE, new BigDecimal("0.5"), BigDecimal.valueOf(60), BigDecimal.valueOf(4)));
    }

    @Test
    void aFileCanSayThatThereIsNoLimit() {
        Upload emptied = Workbooks.of("Shifts", "Days,From,Until,Workers", "Trucks", TRUCKS);
        assertThat(sent(emptied, null).capacity().shifts()).isEmpty();
        assertThat(RUNNING.notes(emptied)).contains("the site's workers lose their limit");

        String lifted = new String(Read.site("UTC").bytes(), UTF_8)
                .replaceFirst("\\{", "{\"shifts\": [], \"crewChanges\": [], \"floorUnits\": null, \"handling\": null,");
        Site site = sent(Read.csv(TRUCKS), Read.file("site.json", lifted));
        assertThat(site.capacity()).isEqualTo(Capacity.UNLIMITED);
        assertThat(site.handling()).isNull();
    }

    @Test
    void notesOnHandlingTimesGoByTheRuleThatWillHold() {
        assertThat(RUNNING.notes(book("Period,30"), "trucksOnly=true")).doesNotContain("no handling time");
        assertThat(RUNNING.notes(book("Fixed minutes,20"), "trucksOnly=true"))
                .contains("so they take the site's time by the pallet, and not the file's: A.");
        assertThat(OneSite.EMPTY.notes(book("Fixed minutes,20"), "trucksOnly=true"))
                .contains("the site's period of 15 minutes, and not the file's time by the pallet: A.");
    }
}
