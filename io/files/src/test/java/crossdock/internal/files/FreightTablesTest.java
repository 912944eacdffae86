package crossdock.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.input.Upload;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pallets by destination, to stock and one to a row, in one table or in several. */
class FreightTablesTest {
    private static final String DAY = "date=2026-03-17";
    private static final String RECEIPTS =
            "Appt,Supplier,Appointment,Store,Pallets\nA1,Nord,05:00,41,6\nA1,Nord,05:00,52,8";
    private static final String ROUTES = "Route,Departure,Stores,Capacity\nR1,08:00,41; 52,30";
    private static final String DAYS_WORK = """
            A1: in 05:00, 6 for 41, 8 for 52
            R1: out 05:00-08:00, keeps door, serves 41 + 52, takes 30
            """;

    private static Read withRoutes(String inbound, String... options) {
        return Read.atHub(List.of(Read.file("one.csv", inbound), Read.file("two.csv", ROUTES)), options);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Lyon                    | 14   | 14 for Lyon
            LYON                    | 7.5  | 8 for Lyon
            B                       | 3    | 3 to B
            Put-away                | 16   | 16 to stock
            ''                      | 16   | 16 to stock
            Lyon; Den Haag          | 4; 5 | 4 for Lyon, 5 for Den Haag
            Lyon (4); Den Haag (5)  | 9    | 4 for Lyon, 5 for Den Haag
            """)
    void palletsGoWhereTheirCellSays(String destination, String pallets, String loads) {
        String table = "Truck,Type,Arrival,Destination,Pallets\nA,in,06:00,%s,%s\nB,out,07:00,\"Lyon, Den Haag\""
                .formatted(destination, pallets);
        String read = "A: in 06:00, " + loads + "\nB: out 07:00, serves Den Haag + Lyon\n";
        assertThat(Read.atHub(table, DAY).summary()).isEqualTo(read);
        assertThat(Read.atHub(table, DAY, "map=to=Destination").summary()).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Destination,Pallets | Lyom,4   | stay on the floor. Give --map "stock=NAME" for one that is this dock: "Lyom" (did you mean "Lyon"?)
            Destination,Pallets | ,4       | go to stock: 4 on A
            Destination,Pallets | Lyon,2.5 | rounded up: 2.5 from A to Lyon as 3
            Destination,Colli   | Lyon,4   | Give --map "units=Colli" if one counts them
            Region,Pallets      | West,4   | No column says where the pallets go
            """)
    void palletsThatWillNotLeaveAsWrittenAreToldOf(String headings, String cells, String note) {
        String table = "Truck,Type,Arrival,%s\nA,in,06:00,%s\nB,out,07:00,Lyon".formatted(headings, cells);
        assertThat(Read.atHub(table, DAY).noted()).contains(note);
    }

    @Test
    void whatCannotBeSharedOutOrPricedIsAFault() {
        String table = "Truck,Type,Arrival,Destination,Pallets\nA,in,06:00,%s,9\nB,out,07:00,Lyon; Nice";
        assertThat(Read.faults(() -> Read.atHub(table.formatted("Lyon; Nice"), DAY)))
                .singleElement()
                .asString()
                .contains("row 2, column D", "how many pallets go to each");
        assertThat(Read.faults(table.formatted("Lyon"), DAY))
                .singleElement()
                .asString()
                .contains("missedPerUnit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"04025", "4025.0", "4,025", "4 025"})
    void aStoresNumberIsTheSameInAnyFormat(String store) {
        String table = "Truck;Type;Arrival;Store;Pallets\nA;in;06:00;" + store + ";9\nB;out;07:00;4025";
        assertThat(Read.atHub(table, DAY).summary()).isEqualTo("A: in 06:00, 9 for 4025\nB: out 07:00, serves 4025\n");
    }

    @Test
    void theUserMayNameStock() {
        assertThat(Read.atHub("Truck,Type,Arrival,Store,Pallets\nA,in,06:00,WH01,9", DAY, "map=stock=wh01")
                        .summary())
                .isEqualTo("A: in 06:00, 9 to stock\n");
    }

    @Test
    void aColumnThatNamesOutboundTrucksIsReadUnderAnyHeading() {
        String table = "Truck,Type,Arrival,Connects with,Pallets\nA,in,06:00,OUT-1,9\nOUT-1,out,07:00";
        assertThat(Read.of(table, DAY).summary()).startsWith("A: in 06:00, 9 to OUT-1\n");
        assertThat(Read.of(table, DAY, "map=ignore=Connects with").summary()).startsWith("A: in 06:00, 9 to stock\n");
    }

    @Test
    void theFreightOfATruckThatDoesNotComeIsToldOf() {
        Read read = Read.atHub("""
                Truck,Type,Arrival,To,Pallets,Status
                A,in,06:00,X,9
                B,in,06:00,Y,4,Cancelled
                ,,,X,2
                X,out,07:00,,,No show
                Y,out,07:00
                """, DAY);
        assertThat(read.summary()).isEqualTo("A: in 06:00, 9 to X\nY: out 07:00\n");
        assertThat(read.noted()).contains("stay on the floor: 9 from A to X");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Inbound trailer,ETA,Ship to,SSCC,Cases         | A1,05:00,41,P1,40 / A1,05:00,41,P1,12 / A1,05:00,41,P2,9 / A1,05:00,52,P3,7
            Trailer,ETA,Supplier,Store                     | A1,05:00,Nord,41 / A1,05:00,Nord,41 / A1,05:00,Nord,52
            Trailer,ETA,41,52,Total                        | A1,05:00,2,1,3
            Trailer,ETA,Store,Dry pallets,Frozen pallets   | A1,05:00,41,1,1 / A1,05:00,52,,1
            """)
    void palletsAreCountedByRowByLabelOrAcrossColumns(String header, String rows) {
        assertThat(withRoutes(header + "\n" + rows.replace(" / ", "\n"), DAY).summary())
                .startsWith("A1: in 05:00, 2 for 41, 1 for 52\nR1: out");
    }

    @Test
    void aRowMayHaveBothTrucksOfItsPallet() {
        assertThat(Read.of("""
                Pallet,Inbound truck,Arrival,Outbound truck,Departure
                P1,A,06:00,X,09:00
                P2,A,06:00,Y,10:00
                P3,B,07:00,X,09:00
                P4,B,07:00,Stock
                """, DAY).summary()).isEqualTo("""
                A: in 06:00, 1 to X, 1 to Y
                X: out 06:00-09:00, keeps door
                Y: out 07:00-10:00, keeps door
                B: in 07:00, 1 to X, 1 to stock
                """);
    }

    @Test
    void inboundAndOutboundMayBeTwoFilesOrTwoSheets() {
        assertThat(withRoutes(RECEIPTS, DAY).summary()).isEqualTo(DAYS_WORK);
        Read book = Read.atHub(
                List.of(Workbooks.of(
                        "Cover", "Day plan\nDate,Tuesday\nTruck,Type", "Sheet2", RECEIPTS, "Sheet3", ROUTES)),
                DAY);
        assertThat(book.summary()).isEqualTo(DAYS_WORK);
        assertThat(book.noted()).contains("Ignored sheets: \"Cover\"");
    }

    @Test
    void aListOfPalletsMayComeApartFromItsTrucks() {
        List<Upload> files = List.of(
                Read.file("arrivals.csv", "Trailer,ETA,Pallets\nA1,05:00,3"),
                Read.file("labels.csv", "Pallet no,Trailer,Store\n1,A1,41\n2,A1,41"),
                Read.file("routes.csv", ROUTES));
        assertThat(Read.atHub(files, DAY).summary()).startsWith("A1: in 05:00, 2 for 41, 1 to stock\n");
    }

    @Test
    void anOptionMayNameItsTable() {
        List<Upload> files =
                List.of(Read.file("a.csv", "Truck,Klo\nA,05:00"), Read.file("b.csv", "Truck,Klo\nB,08:00"));
        assertThat(Read.faults(() -> Read.atHub(files, DAY))).anyMatch(fault -> fault.contains("--table inbound"));
        assertThat(Read.atHub(files, DAY, "table=a=inbound", "table=b.csv=outbound", "map=a:arrival=Klo,b.csv:due=Klo")
                        .summary())
                .isEqualTo("A: in 05:00\nB: out 05:00-08:00, keeps door\n");
        assertThat(Read.faults(() -> withRoutes(RECEIPTS, DAY, "table=three=loads")))
                .singleElement()
                .asString()
                .contains("there is no file or sheet \"three\"");
    }
}
