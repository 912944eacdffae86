package crossdock.internal.files;

import static crossdock.internal.files.Read.CLEAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import crossdock.internal.files.edi.Acknowledgement;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Damaged files are read or refused, and nothing else. {@code -Dfuzz.seed} and {@code -Dfuzz.rounds} try others. */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);
    private static final Pattern TOKEN = Pattern.compile("[\\w.:+-]+");
    private static final Pattern LEAK =
            Pattern.compile("Exception|java\\.|com\\.fasterxml|io\\.xlate|[\\x00-\\x08\\x0A-\\x1F]");
    private static final List<String> ODD = List.of(
            "",
            " ",
            "\"",
            "'",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\0",
            "~",
            "*",
            ">",
            "=",
            "-",
            "[",
            "]",
            "{",
            "}",
            "<",
            "&",
            "\\",
            "%s",
            "$1",
            "0",
            "-1",
            "1e999",
            "1e-999",
            "0.0000001",
            "2147483648",
            "99999999999999999999",
            "1,000",
            "NaN",
            "null",
            "NULL",
            "true",
            "#N/A",
            "Total",
            "truck",
            "to",
            "Date",
            "inbound",
            "IN-1",
            "OUT-1",
            "01",
            "sep=",
            "\uFEFF",
            "\u00A0",
            "٣",
            "İ",
            "😀",
            "\u202E",
            "24:00",
            "47:59",
            "12 AM",
            "31/02/2026",
            "03/04/2026",
            "0000-00-00",
            "9999-12-31 23:59",
            "1899-12-30",
            "1970-01-01 00:00",
            "2199-12-31 23:59",
            "2026-03-29 02:30",
            "2026-10-25T02:30",
            "+18:00",
            "EST",
            "999999",
            "x".repeat(300),
            "ISA",
            "IEA",
            "ST",
            "SE",
            "LX",
            "AT7",
            "BIN",
            "HL",
            "UNA",
            "UNZ",
            "?",
            "XFD1048576");
    private static final String[] SHEETS = {
        "Site",
                "Id,dock\nZone,Europe/Amsterdam\nPeriod,15\nTravel,1\nStorage,50\nDelay,100\nClock,events\nPeriod anchor,2026-03-17 06:05",
        "Costs", "Extra worker per hour,60\nOverflow,4\nFloor units,80\nFixed minutes,10\nMinutes per unit,1.5",
        "Shifts", "Shift,Days,From,Until,Workers\nEarly,Mon-Fri,06:00,14:00,4\nNight,Sat & Sun,22:00,24:00,0",
        "Crew", "Time,Mon,Tue\n06:00-14:00,2,3",
        "Doors", "Door,Mode,X,Y,Features\n01,in,0,0,reefer\nD2,out,3.6",
        "Distances", ",01,D2\n01,0,12.5\nD2,14,0",
        "Hours", "Days,Opens,Closes\nMon-Fri,06:00,02:00",
        "Closures", "Door,From,Until\nD2,2026-03-17 12:00,13:00",
        "Trucks", LoadsTest.BARE,
        "Loads", ",OUT-1,OUT-2\nIN-1,14,10\n007,,12"
    };

    private final Random random = new Random(Long.getLong("fuzz.seed", 214));

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String damaged(String text) {
        StringBuilder edited = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !edited.isEmpty(); edits--) {
            int at = random.nextInt(edited.length());
            int end = Math.min(edited.length(), at + random.nextInt(60));
            List<MatchResult> tokens =
                    TOKEN.matcher(edited.toString()).results().toList();
            MatchResult token = tokens.isEmpty() ? null : any(tokens);
            switch (token == null ? 0 : random.nextInt(10)) {
                case 0 -> edited.insert(at, any(ODD));
                case 1 -> edited.delete(at, end);
                case 2 -> edited.insert(at, edited.substring(at, end));
                case 3 -> edited.setCharAt(at, (char) ('0' + random.nextInt(10)));
                case 4, 5 ->
                    edited.replace(token.start(), token.end(), any(tokens).group());
                default -> edited.replace(token.start(), token.end(), any(ODD));
            }
        }
        return edited.toString();
    }

    private Upload damaged(Upload file) {
        byte[] bytes = Arrays.copyOf(
                file.bytes(), random.nextInt(4) == 0 ? 1 + random.nextInt(file.bytes().length) : file.bytes().length);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        return new Upload(file.name(), bytes);
    }

    private Supplier<Upload> texts(String name, String... seeds) {
        return () -> {
            String seed = any(List.of(seeds));
            return random.nextInt(8) == 0 ? damaged(Read.file(name, seed)) : Read.file(name, damaged(seed));
        };
    }

    private void fuzz(int rounds, Supplier<Upload> files, Consumer<Upload> reader) {
        int read = 0;
        for (int round = 0; round < rounds; round++) {
            Upload file = files.get();
            Throwable thrown = catchThrowable(() -> reader.accept(file));
            String input = "round " + round + ": "
                    + (file.name().endsWith("xlsx") ? "" : new String(file.bytes(), ISO_8859_1));
            if (thrown instanceof BadInput bad) {
                assertThat(bad.faults())
                        .as("%s", input)
                        .isNotEmpty()
                        .allSatisfy(fault -> assertThat(fault)
                                .startsWith(file.name() + ": ")
                                .hasSizeLessThan(1_000)
                                .doesNotContainPattern(LEAK));
            } else if (thrown != null) {
                throw new AssertionError(input, thrown);
            } else {
                read++;
            }
        }
        assertThat(read).as("files that were still read").isBetween(rounds / 100, rounds * 9 / 10);
    }

    /** What a reader lets through must also pass the JSON reader, as it has to on its way to a site. */
    private static void assertSound(Problem problem) {
        assertThatCode(() -> ProblemJson.readFile(ProblemJson.write(problem))).doesNotThrowAnyException();
    }

    private static void assertSound(Import ready) {
        assertThatCode(() -> ready.events()
                        .forEach(event ->
                                EventBatch.read(Json.parseAll(event.json().getBytes(UTF_8)))))
                .doesNotThrowAnyException();
    }

    @Test
    void csv() {
        fuzz(
                ROUNDS,
                texts(
                        "t.csv",
                        CLEAN,
                        "truck,type,eta,workers,storage per unit hour\nA,in,2026-03-17 06:00,2,1.5\nB,out,2026-03-17 07:00,1,",
                        "sep=;\r\nAppt #;Type;Date;ETA;Cut-off;To;Qty\r\nA;In;03/17/2026;6:45 AM - EST;46098,5;B;1,0\r\nB;Out;17 Mar 26;22:00;1:30\r\n"),
                file -> {
                    assertSound(Read.of(file).problem());
                    assertSound(OneSite.BOOKED.take(file));
                });
    }

    @Test
    void loads() {
        fuzz(
                ROUNDS,
                texts("l.csv", "from,to,units\nIN-1,OUT-1,14\n007,OUT-2,12", SHEETS[SHEETS.length - 1]),
                file -> assertSound(Read.of(new Sources(Read.csv(LoadsTest.BARE), file, Read.site("UTC")))
                        .problem()));
    }

    @Test
    void plans() {
        Problem problem = Read.of(CLEAN).problem();
        fuzz(
                ROUNDS,
                texts("p.csv", "Truck,Door,Start,End\nIN-1,01,2026-03-17 06:45,07:30\n7,'=2,17/3/26 13:00,46098.5625"),
                file -> Offline.plan(file, problem, Read.reading()));
    }

    @Test
    void aWorkbooksCells() {
        fuzz(
                ROUNDS / 3,
                () -> {
                    String[] sheets = SHEETS.clone();
                    int sheet = 1 + 2 * random.nextInt(sheets.length / 2);
                    sheets[sheet] = damaged(sheets[sheet]).replaceAll("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d", "$0 ");
                    return Workbooks.of(sheets);
                },
                file -> assertSound(Read.of(new Sources(file, null, null)).problem()));
    }

    @Test
    void aWorkbooksXmlAndZip() {
        Upload book = Workbooks.of("Trucks", CLEAN);
        List<String> parts = Workbooks.parts(book).keySet().stream()
                .filter(part -> !part.startsWith("docProps"))
                .toList();
        fuzz(
                ROUNDS,
                () -> random.nextInt(4) == 0 ? damaged(book) : Workbooks.edited(book, any(parts), this::damaged),
                file -> assertSound(Read.of(file).problem()));
    }

    @Test
    void edi() {
        String seed = EdiTest.interchange(
                "B10*900*SH-1*NRTH~L11*007*CR~LX*1~AT7*AG*NS***20260317*0645*ET~LX*2~AT7*X1*NS***20260317*0600~L11*IN-1*CR",
                "B10*901*OUT-1*NRTH~LX*1~AT7*CA*NS");
        fuzz(ROUNDS, texts("s.edi", seed, seed.replace("~", "~\n")), file -> assertSound(OneSite.BOOKED.take(file)));
    }

    @Test
    void notices() {
        String order =
                "TD1*PLT94*5~TD3*TL**T9~REF*BM*7~N1*ST*DC*92*DOCK~HL*2*1*O~N1*BY**92*12~HL*3*2*T~MAN*GM*095200001000000013"
                        + "~HL*4*1*I~SN1**3*PL~SDQ*EA*92*12*8*34*1";
        String x12 = Notices.x12(Notices.asn("00", "A", order), Notices.asn("05", "B", order), "BSN*01*A")
                + EdiTest.interchange(
                        "B10*900*B~LX*1~AT7***AB*NA*20260317*0900~LX*2~AT7*X4*NS***20260317*0600~MS1*DOCK");
        String edifact =
                Notices.desadv("DTM+17:202603170800?+01:303'NAD+DP+12::92++Store++Lyon'TDT+20+7'CPS+1'PAC+3++201"
                        + "'CPS+2+1'PAC+1++201'GIN+BJ+095200002000000012'LIN+1'QTY+12:9'LOC+7+34'QTY+11:4");
        OneSite site = Notices.after(Notices.DOCK, x12);
        fuzz(ROUNDS / 2, texts("n.edi", x12, edifact), file -> assertSound(site.take(file)));
        fuzz(ROUNDS / 5, texts("n.edi", x12), file -> {
            Acknowledgement answer = Acknowledgement.of(file, null, OneSite.MORNING, Read.reading());
            Upload back = new Upload("997.edi", answer.bytes());
            assertThat(site.take(back).skipped()).isNotEmpty().allMatch(line -> line.contains("\"997\""));
            assertThat(site.notes(back)).doesNotContain("may be lost");
        });
    }

    @Test
    void json() {
        String problem = Json.pretty(ProblemJson.write(
                Read.of(new Sources(Workbooks.of(SHEETS), null, null)).problem()));
        fuzz(
                ROUNDS,
                texts("p.json", problem),
                file -> assertSound(Read.of(new Sources(file, null, null)).problem()));
    }
}
