package crossdock.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Truck;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What booking systems export of a truck: its status, its times, and how it is handled. */
class AppointmentsTest {
    private static final String DAY = "date=2026-03-17";

    @ParameterizedTest
    @CsvSource({
        "Cancelled, cancelled",
        "CANCELED_BY_CARRIER, cancelled",
        "Storniert, cancelled",
        "Annulé, cancelled",
        "NO_SHOW, no-shows",
        "Niet verschenen, no-shows",
        "No presentado, no-shows"
    })
    void aTruckThatDoesNotComeIsLeftOut(String status, String told) {
        Read read = Read.of("Truck,Type,Arrival,Appt Status\nA,in,06:00,Completed\nB,in,whenever," + status, DAY);
        assertThat(read.summary()).isEqualTo("A: in 06:00\n");
        assertThat(read.noted()).contains("are " + told + ", and are left out: B");
    }

    @Test
    void statusesAreKnownUnderAnyHeadingButARemarkIsNone() {
        String table = "Truck,Type,Arrival,Stage\nA,in,06:00,Checked in\nB,in,07:00,";
        assertThat(Read.of(table + "CXL", DAY).trucks()).hasSize(1);
        assertThat(Read.of(table + "Cancelled twice last week", DAY).trucks()).hasSize(2);
    }

    @Test
    void anUnknownStatusIsPlannedUntilTheUserSaysOtherwise() {
        String table = "Truck,Type,Arrival,Status\nA,in,06:00,Cancellation requested\nB,in,07:00,X9";
        Read read = Read.of(table, DAY);
        assertThat(read.trucks()).hasSize(2);
        assertThat(read.noted()).contains("cancelled=STATUS", "\"Cancellation requested\", \"X9\"");
        assertThat(Read.of(table, DAY, "map=cancelled=X9").summary()).isEqualTo("A: in 06:00\n");
    }

    @ParameterizedTest
    @CsvSource({
        "07:00-08:00, 07:00-08:00",
        "7:00 – 8:30, 07:00-08:30",
        "0700-0800, 07:00-08:00",
        "11-1 PM, 11:00-13:00",
        "07:00 bis 08:00 Uhr, 07:00-08:00",
        "23:30-00:30, 23:30-00:30",
        "2026-03-17 06:00-07:00, 06:00-07:00"
    })
    void aSlotGivesTheArrivalAndTheDueTime(String slot, String stay) {
        assertThat(Read.of("Date,Time slot,Truck,Type\n2026-03-17," + slot + ",A,in")
                        .summary())
                .isEqualTo("A: in " + stay + "\n");
    }

    @Test
    void anOffsetIsNoSlot() {
        assertThat(Read.of("Truck,Type,Arrival\nA,in,2026-03-17T06:00-07:00").summary())
                .isEqualTo("A: in 14:00\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Appointment,ETA                       | 06:00,06:20       | A: in 06:00, expected 06:20
            Estimated Arrival,Planned Arrival     | ,06:00            | A: in 06:00
            Date,ETA                              | 2026-03-17,06:20  | A: in 06:20
            Booked,Date,Start time                | 2026-03-02 09:12,2026-03-17,06:00 | A: in 06:00
            Booked,ETA                            | 2026-03-17 06:00,2026-03-17 06:20 | A: in 06:00, expected 06:20
            Planned,Start                         | Y,06:00           | A: in 06:00
            Check-in,Check-out                    | 06:00,07:00       | A: in 06:00-07:00
            From,To                               | 06:00,07:00       | A: in 06:00-07:00
            Load start,Cut time                   | 06:00,07:00       | A: in 06:00-07:00
            Created,Delivery time                 | 04:00,06:00       | A: in 06:00
            Appointment,Unload time (min)         | 06:00,45          | A: in 06:00, 45 min
            Appointment,Live/Drop,Temp            | 06:00,Drop,Frozen | A: in 06:00, drop, reefer
            Appointment,Handling type,Temperature | 06:00,Live,18 °C  | A: in 06:00
            Appointment,Chilled?                  | 06:00,Y           | A: in 06:00, reefer
            Appointment,Temp (F)                  | 06:00,34          | A: in 06:00, reefer
            """)
    void aColumnIsKnownByItsHeadingAndItsNeighbours(String headings, String cells, String truck) {
        assertThat(Read.of("Truck,Direction," + headings + "\nA,in," + cells, DAY)
                        .summary())
                .isEqualTo(truck + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LKW;Richtung;Ankunft;Abfahrt;Anzahl Paletten;Ziel                    | Eingang   | Ausgang
            Kenteken;Soort;Aankomsttijd;Vertrektijd;Aantal pallets;Bestemming    | Lossen    | Laden
            N° RDV;Sens;Heure d'arrivée;Heure de départ;Nb palettes;Destination  | Réception | Expédition
            Matrícula;Operación;Hora de llegada;Hora de salida;Palés;Destino     | Descarga  | Carga
            """)
    void theUsualHeadingsOfOtherLanguagesAreKnown(String header, String in, String out) {
        assertThat(Read.atHub(header + "\nA1;%s;06:00;07:00;9;Lyon\nB1;%s;07:00;08:00;;Lyon".formatted(in, out), DAY)
                        .summary())
                .isEqualTo("A1: in 06:00-07:00, 9 for Lyon\nB1: out 07:00-08:00, serves Lyon\n");
    }

    @Test
    void aCarriersStopsHaveTicksOrWordsForTheirDirection() {
        assertThat(Read.of("Load No,Is Pick,Is Drop,Arrival\nA,FALSE,TRUE,06:00\nB,TRUE,FALSE,07:00", DAY)
                        .summary())
                .isEqualTo("A: in 06:00\nB: out 07:00\n");
        assertThat(Read.of("Shipment,Stop type,Arrival\nA,Delivery,06:00\nB,Pickup,07:00\nC,Inbound - Drop,08:00", DAY)
                        .summary())
                .isEqualTo("A: in 06:00\nB: out 07:00\nC: in 08:00, drop\n");
    }

    @Test
    void actualTimesBesideTheBookingAreWhatHappened() {
        String table = "Truck,Type,Appointment,Gate in,Door,Docked,Gate out\nA,in,06:00,05:52,1,06:07,%s\nB,out,09:00";
        Read read = Read.of(table.formatted("06:58"), DAY);
        Actuals actuals = read.first().actuals();
        assertThat(actuals.times().map(read::clock)).containsExactly("05:52", "06:07", "06:58");
        assertThat(actuals.door()).isEqualTo("01");
        assertThat(read.noted()).contains("goes on from the last of them, 2026-03-17T06:58");
        assertThat(Read.of(table.formatted("06:58"), DAY, "map=arrived=,docked=,departed=")
                        .first()
                        .actuals()
                        .times())
                .isEmpty();
        assertThat(Read.faults(table.formatted("06:01"), DAY))
                .singleElement()
                .asString()
                .contains("row 2, column G", "out of order");
    }

    @Test
    void aTruckThatHasLeftWasAtTheDoorThatItsRowNames() {
        Read read = Read.of(
                "Truck,Type,Appointment,Gate in,Gate out,Dock\nA,in,06:00,05:52,06:58,01\nB,in,06:00,06:10,,01", DAY);
        assertThat(read.first().actuals().times().map(read::clock)).containsExactly("05:52", "05:52", "06:58");
        assertThat(read.trucks()).extracting(truck -> truck.actuals().door()).containsExactly("01", null);
    }

    @Test
    void aDoorIsAPinOnlyIfTheUserSaysSo() {
        String table = "Licence plate,Direction,Dock,Check-in,Check-out\nAB-12,Inbound,01,06:00,07:00";
        Read free = Read.of(table, DAY);
        assertThat(free.first().pin().door()).isNull();
        assertThat(free.noted()).contains("--map \"pin=Dock\"");
        assertThat(Read.of(table, DAY, "map=pin=Dock").first().pin().door()).isEqualTo("01");
    }

    @Test
    void aDueTimeBeforeTheArrivalGetsANote() {
        assertThat(Read.of(Read.HEADER + "\nA,in,2026-03-17 09:00,2026-03-17 08:00")
                        .noted())
                .contains("The due time lies before the arrival", "rows: 2");
    }

    @Test
    void aShuttleHasAnIdForEachVisitWhateverTheOrderOfItsRows() {
        for (String rows : List.of("S,in,06:00\nS,in,13:00", "S,in,13:00\nS,in,06:00")) {
            assertThat(Read.of("Trailer,Type,Arrival\n" + rows, DAY).trucks())
                    .extracting(Truck::id)
                    .containsExactlyInAnyOrder("S in 03-17 06:00", "S in 03-17 13:00");
        }
    }

    @Test
    void eachVisitIsLiveOrADropByItself() {
        assertThat(Read.of("Trailer,Type,Arrival,Live/Drop\nS,in,06:00,Live\nS,in,06:00,live.\nS,in,13:00,Drop", DAY)
                        .trucks())
                .extracting(truck -> truck.terms().drop())
                .containsExactly(false, true);
    }

    @Test
    void aTrailerIsUnloadedAndThenLoaded() {
        String byId = "Trailer,Type,Arrival,To,Pallets\nT5,in,06:00\nT5,out,06:00\nT6,in,07:00,T5,9";
        assertThat(Read.of(byId, DAY).summary()).isEqualTo("""
                T5 in: in 06:00
                T5 out: out 06:00, after T5 in
                T6: in 07:00, 9 to T5 out
                """);
        String byColumn = "Appt #,Type,Arrival,Trailer\n2,out,08:00,T5\n1,in,06:00,T5\n3,out,08:00,T6";
        assertThat(Read.of(byColumn, DAY).summary()).isEqualTo("2: out 08:00, after 1\n1: in 06:00\n3: out 08:00\n");
        assertThat(Read.of("Trailer,Plate,Type,Arrival\nT5,AB-1,in,06:00\nT5,CD-2,out,08:00", DAY)
                        .summary())
                .endsWith("after T5 in\n");
        assertThat(Read.of(byColumn, DAY, "map=after=").summary()).doesNotContain("after");
        assertThat(Read.of("Load,Type,Arrival,Pallets\nL,Unload/Reload,06:00,4", DAY)
                        .summary())
                .isEqualTo("L in: in 06:00, 4 to stock\nL out: out 06:00, after L in\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arrival=ETA          | A: in 06:20-08:00, 5 to stock
            due=Checked out      | A: in 06:00-07:10, expected 06:20, 5 to stock
            truck=Carrier        | Nord: in 06:00-08:00, expected 06:20, 5 to stock
            units=Capacity       | A: in 06:00-08:00, expected 06:20, 30 to stock
            destination=Carrier  | A: in 06:00-08:00, expected 06:20, 5 for Nord
            ignore=ETA,due=      | A: in 06:00, 5 to stock
            """)
    void aMapWinsOverEveryGuess(String map, String truck) {
        String table =
                "Truck,Type,Appointment,ETA,Due,Checked out,Carrier,Pallets,Capacity\nA,in,06:00,06:20,08:00,07:10,Nord,5,30";
        assertThat(Read.atHub(table, DAY, "map=" + map).summary()).isEqualTo(truck + "\n");
    }
}
