package crossdock.internal.files;

import static crossdock.internal.files.Notices.DOCK;
import static crossdock.internal.files.Notices.asn;
import static crossdock.internal.files.Notices.booked;
import static crossdock.internal.files.Notices.desadv;
import static crossdock.internal.files.Notices.edifact;
import static crossdock.internal.files.Notices.file;
import static crossdock.internal.files.Notices.loads;
import static crossdock.internal.files.Notices.x12;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.input.Upload;
import crossdock.internal.model.Truck;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What one 856 or DESADV holds. */
class NoticeContentsTest {
    private static void assertRead(String text, String pallets, String note) {
        assertThat(loads(booked(text))).isEqualTo(pallets);
        if (note.isEmpty()) {
            assertThat(DOCK.notes(file(text))).isEmpty();
        } else {
            assertThat(DOCK.notes(file(text))).contains(note);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            TD1*PLT94*9~N1*ST*Store*92*0012 | 12=9 | ""
            TD1*PLT*4~TD1*SKD*2~TD1*CTN25*300~N1*ST*Depot~N4*LYON | Lyon=6 | ""
            TD1*PLT*3~N1*ST*DC~HL*2*1*O~N1*Z7**92*12~HL*3*2*T~HL*4*3*P~HL*5*4*I~HL*6*2*T~HL*7*1*O~N1*BY**92*34~HL*8*7*T | 12=2 34=1 | ""
            HL*2*1*O~TD1*PLT*5~N1*ST*LYON~HL*3*1*O~TD1*PLT*2~N1*ST**92*34~HL*4*1*O~TD1*PLT*1~N1*ST*Lyon | Lyon=6 34=2 | ""
            HL*2*1*T~HL*3*2*O~N1*MA**92*12~HL*4*1*T~HL*5*4*O~N1*MA**92*34 | 12=1 34=1 | ""
            HL*2**O~N1*ST**92*12~HL*3**T~HL*4**I~HL*5**T~HL*6**O~N1*ST**92*34~HL*7**T | 12=2 34=1 | ""
            N1*ST**92*12~HL*2*1*O~HL*3*2*P~PAL*4~HL*4*2*P~TD1*PLT | 12=2 | ""
            N1*ST**92*12~HL*2*1*I~SN1**3*PL~HL*3*1*T~HL*4*3*I~SN1**1*PL~HL*5*3*I~SN1**1*PL | 12=4 | ""
            TD1*PLT*2~N1*ST**92*12~N1*SF*Plant~N4*LYON~HL*2*1*O~N1*BY*Head office | 12=2 | ""
            TD1*PLT*2~N1*ST**92*12~HL*2*1*T~HL*3*2*I~HL*4*1*T~TD1*CTN*40 | 12=2 | ""
            TD1*PLT*8~HL*2*1*O~TD1*CTN*90~N1*BY**92*12~HL*3*1*O~TD1*CTN*30~N1*BY**92*34 | 12=6 34=2 | shared out by quantity: A
            TD1*PLT*3~HL*2*1*I~SN1**90*EA~SDQ*EA*92*12*89*34*1 | 12=2 34=1 | shared out
            HL*2*1*T~HL*3*2*P~N1*Z7**92*12~HL*4*2*P~N1*Z7**92*34~HL*5*2*P~N1*Z7**92*34 | 34=1 | nothing is planned for them: 12 in A
            HL*2*1*O~N1*ST**92*12~HL*3*2*T~HL*4*1*O~N1*ST**92*34~HL*5*4*P | 12=1 | nothing is planned for them: 34 in A
            TD1*PLT*5~N1*ST**92*12~HL*2*1*T~HL*3*1*T | 12=5 | (5 and 2, segment 5)
            TD1*PLT*1~N1*ST**92*12~HL*2*1*T~HL*3*1*T | 12=2 | (1 and 2, segment 5)
            N1*ST**92*12~HL*2*1*O~TD1*PLT*1~HL*3*2*T~MAN*GM*00095200001000000013~HL*4*1*O~TD1*PLT*1~HL*5*4*T~MAN*GM*095200001000000013 | 12=1 | count once
            TD1*PLT*4~N1*ST*Our DC~N4*Dock | stock=4 | this dock, so these pallets go to stock: Our DC (4 in A)
            TD1*PLT*4~N1*ST*Our DC*92*DOCK~N4*Lyon | stock=4 | this dock
            N1*ST*Our DC~N4*Dock~HL*2*1*O~TD1*PLT*4~N1*ST*Store*92*56~N4*Dock | 56=4 | so their pallets wait
            td1*plt*4~n1*st**92*12 | 12=4 | ""
            TD1*PLT*4 | stock=4 | no ship-to
            TD1*CTN*400~N1*ST**92*12 | "" | count no pallets
            """)
    void an856HasItsPalletsByShipTo(String segments, String pallets, String note) {
        assertRead(x12(asn("00", "A", segments)), pallets, note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            NAD+DP+12::92'CPS+1'PAC+9++201 | 12=9 | ""
            NAD+BY+1::9'NAD+DP+9520000000028::9'NAD+UC+952::9++Depot++Lyon'CPS+1'PAC+2++PX'PAC+1++200'PAC+40++CT | Lyon=3 | ""
            NAD+ST+34'CPS+1'PAC+2++09'CPS+2+1'PAC+1++09'PAC+20++CT'LIN+1'CPS+3+1'PAC+1++09'CPS+4+3'PAC+8++CT'LIN+2 | 34=2 | ""
            CPS+1'PAC+3++201'CPS+2+1'PAC+2++201'LIN+1'LOC+7+12'CPS+3+1'PAC+1++201'LIN+2'NAD+UC+34 | 12=2 34=1 | ""
            NAD+DP+12'CPS+1'PAC+2++201'CPS+2'PAC+1++201'LIN+1'CPS+3'PAC+1++201'LIN+2 | 12=2 | ""
            NAD+DP+12'CPS+1++3'PAC+1++201'LIN+1'CPS+2++3'PAC+1++201'LIN+2 | 12=2 | ""
            NAD+DP+12'CPS+1'PAC+++201'PCI+33E'GIN+BJ+095200002000000012+095200002000000029 | 12=2 | ""
            NAD+DP+12'CPS+1'PAC+1'PCI+33E'GIN+BJ+095200002000000012'CPS+2'PAC+2++:::Europalette | 12=3 | ""
            NAD+DP+12'TDT+20'LOC+7+Lyon'CPS+1'LIN+1'QTY+12:3:PF | 12=3 | ""
            CPS+1'PAC+4++201'LIN+1'QTY+12:80'LOC+7+12'QTY+11:20'LOC+7+34'QTY+11:60 | 12=1 34=3 | shared out
            NAD+DP+9520000000028::9'CPS+1'PAC+4++201 | stock=4 | this dock
            NAD+DP+++Jan?'s ?+ Co?: 100?? 😀'CPS+1'PAC+4++201 | Jan's + Co: 100? \uFFFD\uFFFD=4 | their pallets wait
            """)
    void aDesadvHasItsPalletsByShipTo(String segments, String pallets, String note) {
        assertRead(desadv(segments), pallets, note);
    }

    @Test
    void sharingOutConservesPallets() {
        Random random = new Random(856);
        for (int round = 0; round < 50; round++) {
            int pallets = 1 + random.nextInt(30);
            int stores = 1 + random.nextInt(12);
            StringBuilder orders = new StringBuilder("TD1*PLT*" + pallets);
            for (int store = 2; store < 2 + stores; store++) {
                orders.append("~HL*%d*1*O~TD1*CTN*%d~N1*BY**92*%1$d".formatted(store, 1 << random.nextInt(10)));
            }
            Truck truck = booked(x12(asn("00", "A", orders.toString())));
            assertThat(truck.units()).isEqualTo(pallets);
            assertThat(truck.loads().size()).isBetween(pallets >= stores ? stores : 1, stores);
        }
    }

    @Test
    void optionsNameThisDockAPartnersPalletAndTheDay() {
        String text = edifact("BGM+351+D1'NAD+DP+DC7'CPS+1'PAC+4++GITTER");
        Truck truck = booked(text, "stop=dc7", "map=pallet=Gitter", "date=2026-03-18");
        assertThat(loads(truck)).isEqualTo("stock=4");
        assertThat(truck.arrival()).isEqualTo("2026-03-18T11:00:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DTM*017*20260318*0645*ET                        | 10:45
            DTM*002*20260319*0900~DTM*067*260318*0645       | 05:45
            DTM*017*20260318~DTM*002*20260318*0645          | 05:45
            DTM*017*20260318~DTM*002*20260317*0645          | 11:00
            DTM*017***UT*DT*202603180645                    | 06:45
            DTM*002*20260318*0645~HL*2*1*O~DTM*017*20260320 | 05:45
            DTM+132:202603180645:203                        | 05:45
            DTM+17:20260318:102                             | 11:00
            DTM+2:20260318064500:204                        | 05:45
            DTM+2:2603180645:201                            | 05:45
            DTM+132:202603180645-05:303                     | 11:45
            DTM+132:202603180645UTC:303                     | 06:45
            DTM+132:202603180645?+0530:205                  | 01:15
            DTM+11:20260301:102'DTM+2:202603180645-202603180900:719 | 05:45
            """)
    void theDeliveryTimeIsTheArrival(String dates, String utc) {
        String text = dates.contains("*") ? x12("BSN*00*A~HL*1**S~" + dates) : edifact("BGM+351+A+9'" + dates);
        assertThat(booked(text).arrival()).isEqualTo(Instant.parse("2026-03-18T" + utc + ":00Z"));
        assertThat(DOCK.notes(file(text)).contains("a day and no time")).isEqualTo(utc.equals("11:00"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"no UNA", "separators", "trimmed UNA", "lines", "groups", "version 4", "every break"})
    void aDesadvIsReadInAnyForm(String form) {
        String plain = desadv("TDT+20++30++:::A?+B*C'NAD+DP+12'CPS+1'PAC+9++201");
        String text =
                switch (form) {
                    case "no UNA" -> plain.substring(9);
                    case "separators" ->
                        plain.replace('+', '|')
                                .replace("?|", "+")
                                .replace('?', '\\')
                                .replace(':', '>')
                                .replace('\'', '~');
                    case "trimmed UNA" -> plain.replace("? '", "?'");
                    case "lines" -> plain.replace("'", "'\r\n") + "\u001A";
                    case "groups" ->
                        plain.replace("UNH", "UNG+DESADV+A+B+260317:0500+3+UN+D:01B'UNH")
                                .replace("UNZ", "UNE+1+3'UNZ");
                    case "version 4" ->
                        plain.replace("? '", "?*'").replace("UNOC:3", "UNOW:4").replace("+260317", "+20260317");
                    default -> plain.replaceAll(".", "$0\n");
                };
        assertThat(booked(text)).isEqualTo(booked(plain));
        assertThat(booked(text).carrier()).isEqualTo("A+B*C");
        assertThat(DOCK.notes(file(text))).isEmpty();
    }

    @Test
    void textStaysAsItWasWritten() {
        assertThat(booked(x12(asn("00", "A>1^2", "TD1*PLT*1")).replace("*U*00401", "*^*00501"))
                        .id())
                .isEqualTo("A>1^2");
        byte[] polish = desadv("NAD+DP+++Łódź'CPS+1'PAC+1++201")
                .replace("UNOC", "UNOD")
                .getBytes(Charset.forName("ISO-8859-2"));
        assertThat(Notices.freight(Notices.after(DOCK, new Upload("in.edi", polish))))
                .containsExactly("D1: Łódź=1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            BSN*02*A                                 | segment 4, BSN-01: "02" is not an original
            BSN*00                                   | segment 4, BSN-02: the notice has no number
            HL*1**S~TD1*PLT*3                        | segment 3, ST-01: a notice has one BSN segment, and this has 0
            BSN*00*A~HL*1**S~TD1*PLT*2.5             | segment 6, TD1-02: "2.5" is not a whole number
            BSN*00*A~HL*1**S~HL*2*9*T                | segment 6, HL-02: no HL before this one has the number "9"
            BSN*00*A~DTM*011*20260317                | segment 4 (BSN): notice "A" has no day of delivery, as in DTM*017, and names no booked truck. Give --date
            BSN*00*A~DTM*017*20620317                | segment 5, DTM-02: 20620317 is over 400 days from
            BSN*00*A~SE*3*0001~HL*1**S               | segment 6 (HL): it is in no 856 or DESADV
            BGM+351+A+2                              | segment 3, BGM-03: "2" is not an original
            BGM+351+A+9'DTM+132:20260317:203         | segment 4, DTM-01: "20260317" does not have its format
            BGM+351+A+9'DTM+132:202603170600+01:303  | segment 4, DTM-02: a zone's plus sign must be released
            BGM+351+A+9'DTM+132:202603170600XYZ:303  | segment 4, DTM-01: "XYZ" is not a zone
            BGM+351+A+9'CPS+1'PAC+-1++201            | segment 5, PAC-01: "-1" is not a whole number
            """)
    void aFaultNamesItsSegment(String body, String fault) {
        String text = body.contains("*") ? x12(body) : edifact(body);
        assertThat(Read.faults(() -> DOCK.take(file(text)))).anyMatch(each -> each.startsWith("in.edi: " + fault));
    }

    @Test
    void palletsByDestinationNeedTheirPrice() {
        assertThat(Read.faults(() -> OneSite.BOOKED.take(file(desadv("NAD+DP+12'CPS+1'PAC+1++201")))))
                .singleElement()
                .asString()
                .contains("segment 3 (BGM)", "missedPerUnit");
    }

    @Test
    void aDesadvThatIsCutShortIsRefusedWherever() {
        String whole = desadv("CPS+1'PAC+1++201");
        for (int length = 5; length < whole.length() - 1; length++) {
            String cut = whole.substring(0, length);
            assertThat(Read.faults(() -> DOCK.take(file(cut))))
                    .as(cut)
                    .singleElement()
                    .asString()
                    .contains("cut short");
        }
    }
}
