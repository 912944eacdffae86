package crossdock.internal.files;

import static crossdock.internal.files.Read.CLEAN;
import static crossdock.internal.files.Read.HEADER;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.files.input.Upload;
import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.files.out.Template;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.SiteJson;
import crossdock.internal.model.Direction;
import crossdock.internal.model.HandlingRule;
import crossdock.internal.model.Load;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.WorkPrices;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String SITE = "Site,venlo\nTime zone,Europe/Amsterdam\nPeriod minutes,20";
    private static final String COSTS = "Travel,Storage,Delay\n0.5,40,90";
    private static final String DOORS = "Door,Type,X,Features\n01,Receiving,0,reefer\n2,Both,3.6";

    private static Read alone(Upload book) {
        return Read.of(new Sources(book, null, null));
    }

    @Test
    void dateCellsAndNumbersGiveTheCleanFilesProblem() {
        assertThat(Read.of(Workbooks.of("Any name", "Week 12\n\n" + CLEAN)).trucks())
                .isEqualTo(Read.cleanTrucks());
    }

    private static Upload merged(String table, int... columns) {
        return Workbooks.of(workbook -> {
            Workbooks.fill(workbook.newWorksheet("Cover"), "Week 12");
            Worksheet sheet = Workbooks.fill(workbook.newWorksheet("Trucks"), table);
            for (int column : columns) {
                sheet.range(1, column, 2, column).merge();
            }
        });
    }

    @Test
    void aMergedCellHoldsForAllItsRowsAndNoOthers() {
        String table =
                "date,truck,type,eta,due,handling,requires\n2026-03-18,A,in,6:00,8:00,60,reefer\n,B,in,7:00,9:00\n,C,in,7:00,9:00";
        List<Truck> trucks = Read.of(merged(table, 0, 5, 6), "date=2026-03-17").trucks();
        assertThat(trucks.get(1).arrival()).isEqualTo("2026-03-18T06:00:00Z");
        assertThat(trucks.get(1).requires()).containsExactly("reefer");
        assertThat(trucks).extracting(Truck::handlingMinutes).containsExactly(60, 60, null);
        assertThat(trucks.get(2).arrival()).isEqualTo("2026-03-17T06:00:00Z");
    }

    @Test
    void mergedUnitsAreNotCountedTwice() {
        String table =
                "truck,type,eta,due,to,units,po\nA,in,6:00,8:00,X,10,P1\n,,,,%s,,P2\nX,out,7:00,9:00\nY,out,7:00,9:00";
        Truck truck = Read.of(merged(table.formatted(""), 0, 1, 2, 3, 4, 5), "date=2026-03-17")
                .first();
        assertThat(truck.loads()).containsExactly(new Load("X", 10));
        assertThat(truck.reference()).isEqualTo("P1, P2");
        assertThat(Read.faults(() -> Read.of(merged(table.formatted("Y"), 0, 5), "date=2026-03-17")))
                .singleElement()
                .asString()
                .contains("row 3, column F", "each load needs units of its own");
    }

    @Test
    void anotherCompressionIsRefused() {
        byte[] bytes = Workbooks.of("Trucks", CLEAN).bytes();
        int zstandard = 93;
        bytes[new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2") + 10] = (byte) zstandard;
        assertThat(Read.faults(() -> Read.of(new Upload("book.xlsx", bytes))))
                .singleElement()
                .asString()
                .contains("packed in a way");
    }

    @Test
    void aCellsFormatSaysWhatItsNumberIs() {
        Upload book = Workbooks.of(workbook -> {
            Worksheet sheet = Workbooks.fill(
                    workbook.newWorksheet("Trucks"),
                    "truck,direction,date,arrival,due,handling\n7,in,46098,0.28125,46098.375,0.03125");
            sheet.style(1, 0).format("000").set();
            sheet.style(1, 2).format("dd/mm/yyyy").set();
            sheet.style(1, 3).format("h:mm AM/PM").set();
            sheet.style(1, 5).format("[h]:mm").set();
        });
        Truck truck = Read.of(book).first();
        assertThat(truck.id()).isEqualTo("007");
        assertThat(truck.arrival()).isEqualTo("2026-03-17T05:45:00Z");
        assertThat(truck.due()).isEqualTo("2026-03-17T08:00:00Z");
        assertThat(truck.handlingMinutes()).isEqualTo(45);

        Upload mac = Workbooks.edited(
                book, "xl/workbook.xml", xml -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
        assertThat(Read.of(mac).first().arrival()).isEqualTo("2030-03-18T05:45:00Z");
    }

    @Test
    void aFormulaCountsByItsStoredResult() {
        Upload book =
                Workbooks.of(workbook -> Workbooks.fill(workbook.newWorksheet("Trucks"), HEADER + "\nA,in,46098.25")
                        .formula(1, 3, "C2+0.125"));
        assertThat(Read.faults(() -> Read.of(book)))
                .singleElement()
                .asString()
                .contains("row 2, column D (due): its formula has no stored result");
        Upload saved =
                Workbooks.edited(book, Workbooks.FIRST_SHEET, xml -> xml.replace("</f>", "</f><v>46098.375</v>"));
        assertThat(Read.of(saved).first().due()).isEqualTo("2026-03-17T08:00:00Z");
    }

    @Test
    void oneWorkbookHoldsEverything() {
        Read read = alone(Workbooks.of(
                "Read me", "Ask the planning desk",
                "Site", SITE,
                "Costs", COSTS,
                "Doors", DOORS,
                "Distances", ",01,2\n01,0,12.5\n2,,0",
                "Hours", "Days,Opens,Closes\nMon-Sat,06:00,02:00\nSat-Sun,Closed",
                "Closures", "Door,From,Until\n2,2026-03-17 12:00,13:00",
                "Trucks", LoadsTest.BARE,
                "Loads", "from,to,units\nIN-1,OUT-1,14\nIN-1,OUT-2,10\n007,OUT-2,12"));
        assertThat(read.trucks()).isEqualTo(Read.cleanTrucks());
        assertThat(read.problem().site()).isEqualTo(SiteJson.read(Field.ofFile(Json.parse("""
                {"id": "venlo", "timeZone": "Europe/Amsterdam", "periodMinutes": 20,
                 "costs": {"travelPerUnitMeter": 0.5, "storagePerUnit": 40, "delayPerPeriod": 90},
                 "distances": [[0, 12.5], [12.5, 0]],
                 "openingHours": [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "until": "02:00"}],
                 "doors": [{"id": "01", "mode": "inbound", "x": 0, "features": ["reefer"]},
                  {"id": "2", "mode": "flexible", "x": 3.6, "closed": [{"from": "2026-03-17T12:00", "until": "2026-03-17T13:00"}]}]}
                """.getBytes(UTF_8)))));
        assertThat(read.notes()).containsExactly("book.xlsx: Ignored sheets: \"Read me\".");
    }

    @Test
    void faultsOfAllSheetsComeAtOnce() {
        assertThat(Read.faults(() -> alone(Workbooks.of(
                        "Site",
                        SITE.replace("20", "0") + "\nSolve secnds,3",
                        "Costs",
                        COSTS,
                        "Doors",
                        DOORS.replace("3.6", "far"),
                        "Trucks",
                        CLEAN.replace(",12,", ",twelve,")))))
                .extracting(fault -> fault.replaceFirst("(column \\w).*", "$1"))
                .containsExactlyInAnyOrder(
                        "book.xlsx: sheet \"Site\", row 3, column B",
                        "book.xlsx: sheet \"Site\", row 4, column A",
                        "book.xlsx: sheet \"Doors\", row 3, column C",
                        "book.xlsx: sheet \"Trucks\", row 4, column G");
    }

    @Test
    void aSiteThatIsMissingOrHalfThereIsNamed() {
        assertThat(Read.faults(() -> alone(Read.csv(CLEAN))))
                .singleElement()
                .asString()
                .contains("Give --site site.json");
        assertThat(Read.faults(() -> alone(Workbooks.of("Site", SITE, "Trucks", CLEAN))))
                .singleElement()
                .asString()
                .contains("lacks travelPerUnitMeter, storagePerUnit, delayPerHour, doors");
    }

    @Test
    void sheetsMayGiveTheDirectionOrBeChosen() {
        String sheet = "Truck,ETA,Due\n%s,2026-03-17 06:00,08:00";
        Upload book = Workbooks.of("Inbound", sheet.formatted("A"), "Outbound", sheet.formatted("B"));
        assertThat(Read.of(book).trucks())
                .extracting(Truck::id, Truck::direction)
                .containsExactly(tuple("A", Direction.INBOUND), tuple("B", Direction.OUTBOUND));
        assertThat(Read.faults(() -> Read.of(Workbooks.of("S", sheet.formatted("A")))))
                .singleElement()
                .asString()
                .contains("no column for direction");
        assertThat(Read.of(book, "sheet=outbound").trucks())
                .extracting(Truck::id)
                .containsExactly("B");
        assertThat(Read.faults(() -> Read.of(book, "sheet=Monday")))
                .singleElement()
                .asString()
                .contains("\"Inbound\"", "\"Outbound\"");
    }

    @Test
    void aSiteThatNeverOpensIsNotTakenAsAlwaysOpen() {
        assertThat(Read.faults(() -> alone(Workbooks.of(
                        "Site",
                        SITE,
                        "Costs",
                        COSTS,
                        "Doors",
                        DOORS,
                        "Hours",
                        "Days,Opens,Closes\nSun,closed",
                        "Trucks",
                        LoadsTest.BARE))))
                .containsExactly("book.xlsx: sheet \"Hours\": it has no day on which the site opens");
    }

    @Test
    void aSheetOfTrucksWithAnUnknownHeadingIsNotDropped() {
        Upload book = Workbooks.of(
                "Inbound",
                "Truck,ETA,Due\nA,2026-03-17 06:00,08:00",
                "Outbound",
                "Truck,Klaar,Weg\nB,2026-03-17 06:00,08:00");
        assertThat(Read.faults(() -> Read.of(book)))
                .singleElement()
                .asString()
                .contains("\"Outbound\"", "no column for arrival");
        assertThat(Read.of(book, "map=arrival=Klaar").trucks())
                .extracting(Truck::id)
                .containsExactly("A", "B");
    }

    @Test
    void sheetsThatMayBeOtherDaysGetANote() {
        String sheet = Read.HEADER + "\n%s,in,06:00,08:00";
        assertThat(Read.of(Workbooks.of("Mon", sheet.formatted("A"), "Tue", sheet.formatted("B")), "date=2026-03-17")
                        .noted())
                .contains("on 2026-03-17 in every sheet. Give --sheet NAME");
    }

    @Test
    void dateCellsBesideDatesInTextGetANote() {
        assertThat(Read.of(Workbooks.of(
                                "Trucks", Read.HEADER + "\nA,in,2026-12-03 06:00,08:00\nB,in,13/03/2026 06:00,08:00"))
                        .noted())
                .contains("swapped day and month");
    }

    @Test
    void theTemplateIsAWholeProblem() {
        ZoneId zone = ZoneId.of("America/Chicago");
        LocalDate day = LocalDate.parse("2026-03-04");
        Read read = alone(new Upload("t.xlsx", Spreadsheets.xlsx(Template.workbook(day, zone))));
        assertThat(read.notes()).isEmpty();
        assertThat(read.problem().site().doors()).hasSize(5);
        Site site = read.problem().site();
        assertThat(site.prices())
                .isEqualTo(Prices.STARTER.withWork(new WorkPrices(
                        new BigDecimal("0.2"), new BigDecimal("0.02"), BigDecimal.valueOf(60), BigDecimal.valueOf(4))));
        assertThat(site.capacity().shifts()).extracting(Shift::workers).containsExactly(4, 3, 1, 3);
        assertThat(site.capacity().floorUnits()).isEqualTo(200);
        assertThat(site.handling()).isEqualTo(new HandlingRule(10, new BigDecimal("1.5")));
        assertThat(read.first().workers()).isEqualTo(2);
        assertThat(read.trucks().get(2).terms().storagePerUnitHour()).isEqualTo("3");
        assertThat(read.problem().site().currency()).isEqualTo("USD");
        assertThat(read.problem().grid().periodMinutes()).isEqualTo(15);
        assertThat(read.trucks())
                .filteredOn(truck -> truck.terms().drop())
                .extracting(Truck::id, Truck::due)
                .containsExactly(tuple("IN-2", null));
        Read trucks = Read.of(new Sources(
                new Upload("t.xlsx", Spreadsheets.xlsx(Template.truckWorkbook(day, zone))),
                null,
                Read.site(zone.getId())));
        assertThat(trucks.trucks()).isEqualTo(read.trucks());
        assertThat(trucks.notes()).isEmpty();
        assertThat(read.first().arrival()).isEqualTo("2026-03-04T12:00:00Z");
        assertThat(read.first().reference()).isEqualTo("004711");
        assertThat(Read.of(new Sources(
                                Read.csv(Spreadsheets.csv(Template.trucks(day, zone))), null, Read.site(zone.getId())))
                        .trucks())
                .hasSize(6)
                .isEqualTo(read.trucks());
    }

    @Test
    void aWorkbookReadsNoOtherFile(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "SECRET");
        Upload book = Workbooks.edited(
                Workbooks.of("Trucks", CLEAN),
                "xl/sharedStrings.xml",
                xml -> xml.replaceFirst("<sst", "<!DOCTYPE sst [<!ENTITY other SYSTEM \"" + other.toUri() + "\">]><sst")
                        .replace("SH-1", "&other;"));
        assertThat(Read.faults(() -> Read.of(book))).singleElement().asString().contains("not a whole .xlsx workbook");
    }
}
