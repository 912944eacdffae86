package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static crossdock.internal.system.Api.json;
import static crossdock.internal.system.SettingsPage.WITH_DISTANCES;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What belongs to a door stays with it, as doors are added, removed and renamed on the board. */
@Order(SharedStack.FIRST + 5)
@ExtendWith(SharedStack.class)
class DoorSettingsIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    @Test
    void distancesBelongToTheirDoors(Stack stack) {
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "replaced", WITH_DISTANCES, "");
        Board board = settings.board();
        board.press("Remove door D1", "Add a door");
        assertThat(board.panel("Distances")).containsText("Distances are missing for D4.");
        board.fill("From D4 to D2", "42");
        JsonNode saved = settings.save();
        assertThat(saved.findValuesAsText("id")).containsExactly("replaced", "D2", "D3", "D4");
        assertThat(saved.path("distances")).isEqualTo(json("[[0, 23, 42], [32, 0, 4], [42, 4, 0]]"));

        board.press("Remove door D3");
        assertThat(settings.save().path("distances")).isEqualTo(json("[[0, 42], [42, 0]]"));

        settings.field("Door").first().fill("D5");
        board.press("Remove door D4", "Add a door", "Add a door");
        assertThat(settings.field("Door").nth(1)).hasValue("D6");
        settings.field("Door").nth(1).fill("D8");
        board.press("Add a door");
        assertThat(settings.field("Door").last()).hasValue("D9");
        settings.field("Door").last().fill("D5");
        settings.refuses("Door D5, name: another door has the same name.");
        assertThat(settings.field("Door").last()).isFocused();

        board.press("Discard", "From positions");
        assertThat(settings.save().has("distances")).isFalse();
    }

    @Test
    void aDoorAtASiteWithoutPositionsNeedsItsDistances(Stack stack) {
        SettingsPage settings =
                SettingsPage.open(BROWSERS, stack, "unplaced", WITH_DISTANCES.replaceAll(", \"x\": \\d", ""), "");
        settings.board().press("Add a door");
        settings.refuses("Distances: door D4 lacks some");
        settings.field("Copy distances from").selectOption("Door D3");
        settings.board().fill("From D4 to D3", "5");
        assertThat(settings.save().path("distances"))
                .isEqualTo(json("[[0, 12, 13, 13], [21, 0, 23, 23], [31, 32, 0, 5], [31, 32, 5, 0]]"));
    }

    @Test
    void aLargeDockTakesItsDistancesFromPositionsAndFromASpreadsheet(Stack stack) {
        String doors = IntStream.rangeClosed(1, 120)
                .mapToObj(door -> "{\"id\": \"%d\", \"mode\": \"flexible\", \"x\": %d}".formatted(door, 4 * door))
                .collect(Collectors.joining(",", "\"doors\": [", "]"));
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "pasted", doors, "");
        Board board = settings.board();
        board.press("From a table");
        board.fill("Paste from a spreadsheet", "\t120\t7\n2\t500,5\tfar\n");
        board.press("Use these distances");
        assertThat(board.panel("Distances")).containsText("From door 2 to 7, \"far\" is not a number of metres.");
        board.fill("Paste from a spreadsheet", "\t120\t7\n2\t1,250\t70\n");
        board.press("Use these distances");
        assertThat(board.panel("Distances")).containsText("\"1,250\" may be 1.25 or 1250 metres.");
        board.fill("Paste from a spreadsheet", "\t120\t\"7\"\t2\r\n2\t500,5\t70\t\r\n\t\t\t\r\n7\t1.250\t\t71\r\n");
        settings.refuses("The pasted distances: press Use these distances");
        board.press("Use these distances", "Fill all from positions", "Undo");
        settings.field("Distances of").selectOption("Door 120");
        assertThat(settings.field("From 120 to 2")).hasValue("500.5");

        JsonNode distances = settings.save().path("distances");
        assertThat(distances).hasSize(120);
        assertThat(distances.at("/1/119").asDouble()).isEqualTo(500.5);
        assertThat(distances.at("/1/6").asInt()).isEqualTo(70);
        assertThat(distances.at("/6/1").asInt()).isEqualTo(71);
        assertThat(distances.at("/6/119").asInt()).isEqualTo(1250);
        assertThat(distances.at("/0/119").asInt()).isEqualTo(476);
    }

    @Test
    void aDoorInUseGoesOnlyOnceThatIsConfirmed(Stack stack) {
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "in-use", WITH_DISTANCES, """
                {"id": "HERE", "direction": "inbound", "arrival": "2026-03-02T04:45", "handlingMinutes": 60,
                 "dockedAt": "2026-03-02T04:45", "door": "D3"}""");
        Board board = settings.board();
        board.press("Remove door D3");
        settings.refuses("Nothing is saved yet.");
        assertThat(board.panel("Doors in use")).containsText("HERE at D3");
        settings.field("Remove them all the same").check();
        assertThat(settings.save().path("doors")).hasSize(2);
        assertThat(settings.notice()).containsText("removed doors that were in use");
    }

    @Test
    void changesUndoesAnEarlierSaveAloneAndARenamingWithoutLosingWhatWasReportedSince(Stack stack) {
        SettingsPage settings = SettingsPage.open(BROWSERS, stack, "saves-undone", WITH_DISTANCES, """
                {"id": "HERE", "direction": "inbound", "arrival": "2026-03-02T05:00", "handlingMinutes": 60}""");
        Board board = settings.board();
        settings.change(site -> site.withObject("costs").put("storagePerUnit", 300));
        settings.change(site -> {
            site.withObject("/doors/2").put("id", "North");
            site.putObject("renamedDoors").put("D3", "North");
        });
        settings.live().send("truck-docked", "02T05:00", "'truckId': 'HERE', 'door': 'North'");
        board.goTo("Changes");
        for (String deed : new String[] {"door D3 renamed to North", "Storing a pallet from 50 to 300"}) {
            board.press("Undo: Changed the settings: " + deed);
            assertThat(settings.notice()).containsText("Taken back: Changed the settings: " + deed);
        }
        assertThat(settings.site().at("/costs/storagePerUnit").asInt()).isEqualTo(50);
        board.goTo("Board");
        board.awaitBar("HERE", "door D3", "Docked");
    }

    @Test
    void aRenamedDoorKeepsItsClosuresItsPinAndItsTruck(Stack stack) {
        SettingsPage settings = SettingsPage.open(
                BROWSERS,
                stack,
                "renamed",
                WITH_DISTANCES.replace(
                        "\"x\": 8",
                        "\"x\": 8, \"closed\": [{\"from\": \"2026-03-02T12:00\", \"until\": \"2026-03-02T13:00\"}]"),
                """
                {"id": "HERE", "direction": "inbound", "arrival": "2026-03-02T04:45", "handlingMinutes": 60,
                 "dockedAt": "2026-03-02T04:45", "door": "D3"},
                {"id": "PINNED", "direction": "inbound", "arrival": "2026-03-02T07:00", "pin": {"door": "D3"}}""");
        Board board = settings.board();
        settings.live()
                .send(
                        "door-closed",
                        "02T05:00",
                        "'door': 'D3', 'from': '2026-03-02T09:00', 'until': '2026-03-02T10:00'");
        JsonNode distances = settings.site().path("distances");
        for (String name : new String[] {"Cold", "Freezer"}) {
            settings.field("Door").last().fill(name);
            assertThat(settings.save().path("distances")).isEqualTo(distances);
            board.goTo("Board");
            board.awaitBar("HERE", "door " + name, "Docked");
            board.awaitBar("PINNED", "door " + name, "Pinned");
            board.goTo("Door sheet");
            assertThat(board.panel("Door " + name)).containsText("closed 09:00 – 10:00 · closed 12:00 – 13:00");
            board.goTo("Settings");
        }
        assertThat(settings.site().path("renamedDoors"))
                .isEqualTo(json("{\"D3\": \"Freezer\", \"Cold\": \"Freezer\"}"));

        board.press("Add a door");
        assertThat(settings.field("Door").last()).hasValue("D4");
        settings.field("Door").last().fill("D3");
        settings.refuses("this was the name of door Freezer, and the pin of PINNED could pass to this door");
    }
}
