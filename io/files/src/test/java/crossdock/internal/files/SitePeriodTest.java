package crossdock.internal.files;

import static crossdock.internal.files.Read.HEADER;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Field;
import crossdock.internal.json.SiteJson;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sites that name no period, and the settings that go with drivers. */
class SitePeriodTest {
    private static final String SITE = """
            {"id": "new", "timeZone": "UTC", "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerHour": 400},
             "doors": [{"id": "1", "mode": "flexible", "x": 0}]}""";
    private static final String SETTINGS = "Time zone,UTC\nTravel,1\nStorage,50\n";
    private static final String DOORS = "Door,Mode,X\n1,flexible,0";
    private static final String TRUCK = "truck,type,start,end,duration\nA,in,2026-03-17 %s,%s,%s";
    private static final String ON_THE_HOUR = TRUCK.formatted("06:00", "", "");

    private static Sources at(String site, String trucks) {
        return new Sources(Read.csv(trucks), null, Read.file("site.json", site));
    }

    private static Sources workbook(String settings, String trucks) {
        return new Sources(Workbooks.of("Site", SETTINGS + settings, "Doors", DOORS, "Trucks", trucks), null, null);
    }

    private static Site sent(Import ready) {
        return SiteJson.read(Field.ofFile(OneSite.events(ready).get(0).get("site")));
    }

    @ParameterizedTest
    @CsvSource({
        "06:15, 07:00, 30, 15",
        "06:15, '', 45, 15",
        "06:10, 07:00, 30, 5",
        "06:15, 07:00, 20, 5",
        "06:15, 07:01, 30, 1"
    })
    void aFileGetsThePeriodThatHoldsItsTimesAndALiveSiteFiveMinutes(
            String start, String end, String duration, int period) {
        String trucks = TRUCK.formatted(start, end, duration);
        for (Sources sources : List.of(
                at(SITE, trucks), at("{\"site\": " + SITE + "}", trucks), workbook("Delay per hour,400", trucks))) {
            Read read = Read.of(sources);
            assertThat(read.problem().grid().periodMinutes()).isEqualTo(period);
            assertThat(read.problem().start()).isEqualTo("2026-03-17T" + start + ":00Z");
            assertThat(read.noted()).doesNotContain("period");
            assertThat(sent(Import.of(sources, null, OneSite.EMPTY, OneSite.MORNING, Read.reading()))
                            .grid()
                            .periodMinutes())
                    .isEqualTo(5);
        }
    }

    @ParameterizedTest
    @CsvSource({"2026-03-17, 05:50", "2026-03-10, 06:20"})
    void aProblemsStartPlacesThePeriods(String day, String start) {
        String site = "{\"start\": \"" + day + "T05:50\", \"site\": " + SITE + "}";
        Problem problem =
                Read.of(at(site, TRUCK.formatted("06:20", "07:05", "30"))).problem();
        assertThat(problem.grid().periodMinutes()).isEqualTo(15);
        assertThat(problem.start()).isEqualTo("2026-03-17T" + start + ":00Z");
    }

    @Test
    void aTruckWithoutADurationIsToldHowLongItTakes() {
        String note = "gets one of %d minutes. These trucks have no handling time, so they take that long: A.";
        assertThat(Read.of(at(SITE, ON_THE_HOUR)).noted()).contains(note.formatted(15));
        Upload problem = Read.file("day.json", """
                {"site": %s, "trucks": [{"id": "A", "direction": "inbound", "arrival": "2026-03-17T06:05"}]}""".formatted(SITE));
        assertThat(Read.of(new Sources(problem, null, null)).noted()).contains(note.formatted(5));
        Reading live = Read.reading();
        Import.of(at(SITE, ON_THE_HOUR), null, OneSite.EMPTY, OneSite.MORNING, live);
        assertThat(live.notes()).anyMatch(each -> each.endsWith(note.formatted(5)));
        assertThat(Read.of(ON_THE_HOUR).noted()).doesNotContain("handling time");
    }

    @Test
    void aTrucksDelayPerPeriodNeedsAPeriod() {
        assertThat(Read.faults(() -> Read.of(at(SITE, HEADER + ",delay per period\nA,in,2026-03-17 06:00,07:00,5"))))
                .singleElement()
                .asString()
                .startsWith(
                        "trucks.csv: row 2, column E: delayPerPeriod of truck \"A\" has no meaning while the site leaves");
    }

    @Test
    void aWorkbookHasTheSettingsOfDrivers() {
        Site site = Read.of(workbook(
                        "Delay per hour,60\nDetention (€/h),€75/h\nFree time (h),1.5\nTransfer minutes,10\nCurrency,€",
                        ON_THE_HOUR))
                .problem()
                .site();
        assertThat(site.prices())
                .isEqualTo(Prices.of(1, 50, 0)
                        .withTime(
                                Rate.perHour(BigDecimal.valueOf(60)), new DetentionTerms(BigDecimal.valueOf(75), 90)));
        assertThat(site.transferMinutes()).isEqualTo(10);
        assertThat(site.currency()).isEqualTo("€");
        assertThat(site.grid().periodMinutes()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Delay per period,9 | row 4, column B (Delay per period): has no meaning while the site leaves "periodMinutes" out
            Delay per period,9;Period,0 | row 5, column B (Period): must be from 1 to 1440
            Period,15;Delay per hour,36;Delay per period,9 | row 5, column B (Delay per hour): stands in place of "delayPerPeriod"
            Delay per hour,36;Detention per hour,-1 | row 5, column B (Detention per hour): must be from 0
            Delay per hour,36;Transfer minutes,-5 | row 5, column B (Transfer minutes): must be from 0 to 1440
            Period,15 | its site lacks delayPerHour
            """)
    void aBadSettingIsNamedWithItsPlace(String rows, String fault) {
        assertThat(Read.faults(() -> Read.of(workbook(rows.replace(';', '\n'), ON_THE_HOUR))))
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void aLiveSiteKeepsItsPeriodAndTakesTheOtherPriceOfDelay() {
        Site site = sent(OneSite.EMPTY.take(Workbooks.of("Trucks", ON_THE_HOUR, "Costs", "Delay per hour,75")));
        assertThat(site.prices().delay()).isEqualTo(Rate.perHour(BigDecimal.valueOf(75)));
        assertThat(site.grid().periodMinutes()).isEqualTo(15);
    }
}
