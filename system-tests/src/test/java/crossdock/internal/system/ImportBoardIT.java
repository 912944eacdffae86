package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import crossdock.internal.files.out.Page;
import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.files.out.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What an import will do, what it did, and taking it back. */
@Order(SharedStack.FIRST + 21)
@ExtendWith(SharedStack.class)
class ImportBoardIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    private static final String HEADER = "truck,direction,arrival\n";
    private static final String MONDAY =
            HEADER + "SAME,in,2026-03-02 08:00\nGONE,in,2026-03-02 09:00\nDAILY,in,2026-03-02 10:00\n";
    private static final String TUESDAY =
            MONDAY.replace("DAILY,in,2026-03-02", "DAILY,in,2026-03-03") + "FRESH,in,2026-03-02 11:00\n";

    private static TinySite withACancelledTruck(Stack stack, String id) {
        TinySite site = TinySite.create(stack, id);
        site.upload(MONDAY);
        site.send("truck-cancelled", "02T05:00", "'truckId': 'GONE'");
        site.send("clock-advanced", "02T05:10", "");
        return site;
    }

    /** The template, without the row that names its site. */
    private static byte[] workbook() {
        return Spreadsheets.xlsx(Template.workbook(LocalDate.of(2026, 3, 2), ZoneId.of("Asia/Tokyo")).stream()
                .map(page -> new Page(
                        page.name(),
                        page.zone(),
                        page.headings(),
                        page.rows().stream()
                                .filter(row -> !"Id".equals(row.get(0)))
                                .toList()))
                .toList());
    }

    @Test
    void thePreviewMarksEachTruckAndTheOutcomeCanBeUndone(Stack stack) {
        TinySite site = withACancelledTruck(stack, "marks");
        Board board = new Board(BROWSERS.desktop(site.address("import")));
        board.upload("day.csv", TUESDAY.getBytes(UTF_8));
        assertThat(board.panel("Trucks").locator("tbody td:first-child"))
                .hasText(new String[] {"UnchangedSAME", "Still cancelledGONE", "NewFRESH", "ChangedDAILY"});
        assertThat(board.panel("Moved to another day").locator("tbody"))
                .hasText("DAILY2026-03-02 10:002026-03-03 10:00");

        board.goTo("Board");
        board.goTo("Import");
        String tally = "1 new, 1 changed, 1 unchanged, 1 still cancelled.";
        assertThat(board.panel("Import a file")).containsText(tally);
        board.press("Import 4 trucks");
        assertThat(board.page().locator(".notice")).containsText("Imported day.csv. Of 4 trucks: " + tally);
        assertThat(board.panel("Last import").locator("tbody")).containsText("GONEStill cancelled");
        assertThat(site.read("/trucks")).contains("FRESH", "2026-03-03T10:00");

        board.press("Undo the import");
        assertThat(board.page().locator(".notice")).containsText("Undone");
        assertThat(board.panel("Last import")).hasCount(0);
        assertThat(site.read("/trucks")).contains("SAME", "DAILY").doesNotContain("FRESH", "GONE", "2026-03-03T10:00");
    }

    @Test
    void choicesMadeOnTheBoardServeTheCommandAndTheRoute(Stack stack, @TempDir Path folder) throws IOException {
        TinySite site = TinySite.create(stack, "recalls");
        String first = "Auto,Klo\n%s,2026-03-02 08:00";
        String second = "Vuoro,Pois,Status\n%s,2026-03-02 12:00,%s";
        Board board = new Board(BROWSERS.desktop(site.address("import")));
        board.upload("one.csv", first.formatted("A1").getBytes(UTF_8));
        board.page().getByLabel("one.csv holds").selectOption("Inbound trucks");
        board.page().getByLabel("Read Auto as").selectOption("Truck");
        board.page().getByLabel("Read Klo as").selectOption("Arrival");
        assertThat(board.button("Import 1 truck")).isEnabled();
        board.page()
                .getByLabel("Add a file")
                .setInputFiles(Files.writeString(folder.resolve("two.csv"), second.formatted("R1", "")));
        board.page().getByLabel("two.csv holds").selectOption("Outbound trucks");
        board.page().getByLabel("Read Vuoro as").selectOption("Truck");
        board.page().getByLabel("Read Pois as").selectOption("Due");
        board.press("Import 2 trucks");
        assertThat(board.bar("R1")).isVisible();

        site.upload(first.formatted("A2"));
        Path next =
                Files.writeString(folder.resolve("next.csv"), second.formatted("R1", "Cancelled\nR2,2026-03-02 13:00"));
        assertThat(Program.run(
                        "send",
                        next.toString(),
                        "--site=recalls",
                        "--map=cancelled=Peruttu",
                        "--url=" + stack.address("gateway")))
                .contains("Sent 2 events");
        assertThat(site.read("/trucks")).contains("A1", "A2", "R2").doesNotContain("R1");
        assertThat(site.read("")).contains("truck=Auto", "cancelled=Peruttu");
    }

    @Test
    void aRejectedTruckIsNamedWithItsReason(Stack stack) {
        TinySite site = TinySite.create(stack, "refused");
        Board board = new Board(BROWSERS.desktop(site.address("import")));
        board.upload("far.csv", (HEADER + "FAR,in,2062-03-02 08:00").getBytes(UTF_8));
        board.press("Import 1 truck");
        assertThat(board.panel("Last import")).containsText("far.csv has changed nothing. Of 1 truck: 1 rejected.");
        assertThat(board.panel("Last import").locator("tbody")).hasText(Pattern.compile("FARRejected.{20,}"));
        assertThat(board.button("Undo the import")).hasCount(0);
    }

    @Test
    void anAdminMayTakeOnlyTheTrucksOfAWorkbook(Stack stack) {
        TinySite site = TinySite.create(stack, "kept");
        Board board = new Board(BROWSERS.desktop(site.address("import")));
        board.upload("dock.xlsx", workbook());
        assertThat(board.panel("Site")).containsText("These take the place of the doors");
        site.upload(site.problem().replace("\"storagePerUnit\": 50", "\"storagePerUnit\": 60"));
        String settings = site.read("");
        assertThat(board.panel("Import a file")).containsText("Someone has changed the site's settings");
        board.page().getByLabel("Import only the trucks").check();
        assertThat(board.panel("Site")).hasCount(0);
        board.press("Import 6 trucks");
        assertThat(board.bar("IN-2")).isVisible();
        assertThat(site.read("")).isEqualTo(settings);
    }

    @Test
    void settingsThatChangeUnderAnImportAreKept(Stack stack) {
        TinySite site = TinySite.create(stack, "crossed");
        Board board = new Board(BROWSERS.desktop(site.address("import")));
        board.upload("dock.xlsx", workbook());
        board.page().route("**/import?*", route -> {
            site.upload(site.problem().replace("D3", "D9"));
            route.resume();
        });
        board.press("Import 6 trucks");
        assertThat(board.panel("Last import").locator("tbody"))
                .containsText("Doors and settingsRejectedThe site's settings have been changed");
        assertThat(site.read("")).contains("D9");
    }

    @Test
    void choosingAFileKeepsTheFormAndNamesTheSite(Stack stack) {
        Board board = new Board(BROWSERS.desktop(stack.address("gateway") + "/#/new"));
        Locator has = board.page().getByLabel("Has").first();
        board.fill("Name", "typed");
        has.fill("cold; ramp");
        board.upload("Köln.xlsx", workbook());
        assertThat(board.panel("Site").first()).containsText("NameKöln");
        assertThat(board.button("Create the site")).isHidden();
        board.press("Clear", "Create the site");
        assertThat(board.button("Book a truck")).isVisible();
        assertThat(Api.json(new TinySite(stack, "typed").read("")).at("/doors/0/features"))
                .extracting(JsonNode::asText)
                .containsExactly("cold", "ramp");
    }

    @Test
    void theCommandTellsTheOutcomeAndFailsOnARejection(Stack stack, @TempDir Path folder) throws IOException {
        TinySite site = withACancelledTruck(stack, "sent");
        String settings = site.read("");
        String url = "--url=" + stack.address("gateway");
        Path table = Files.writeString(folder.resolve("day.csv"), TUESDAY);
        assertThat(Program.run("send", table.toString(), "--site=sent", url))
                .contains("Trucks: 1 changed, 1 new, 1 still cancelled, 1 unchanged.");

        Path problem = Files.writeString(
                folder.resolve("far.json"), site.problem().replace("D3", "D9").replace("2026-03-02", "2062-03-02"));
        try (Program send = Program.crossdock("send", problem.toString(), "--trucks-only", url)) {
            assertThat(send.awaitExit()).as(send.output()).isOne();
            assertThat(send.output()).contains("Trucks: 2 rejected.", "Rejected truck-announced for \"IN-1\"");
        }
        assertThat(site.read("")).isEqualTo(settings);
    }
}
