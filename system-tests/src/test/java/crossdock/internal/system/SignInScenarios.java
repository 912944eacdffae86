package crossdock.internal.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.files.out.Template;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;

/** People who take turns at one browser. */
abstract class SignInScenarios extends RoleScenarios {
    private static String address(String place) {
        return deployed.address("gateway") + "/#/sites/" + place;
    }

    private static Board signedIn(String token, String place) {
        Board board = new Board(BROWSERS.desktop(address(place)));
        signIn(board, token);
        assertThat(board.page().locator(".pulse")).hasText("Live");
        return board;
    }

    private static void signIn(Board board, String token) {
        board.fill("Access token", token);
        board.press("Sign in");
    }

    private static byte[] workbook() {
        return Spreadsheets.xlsx(Template.workbook(LocalDate.of(2026, 3, 2), ZoneId.of("Europe/Amsterdam")));
    }

    private static void assertIsTheNeighbours(Page page) {
        assertThat(page).hasURL(address("theirs"));
        assertThat(page.locator(".account")).containsText("neighbour");
        assertThat(page.getByLabel("Site").first()).hasText("theirsNew site…");
    }

    @Test
    void everyTabFollowsASignOutAndKeepsNothingOfTheLastUser() {
        Board first = signedIn(dispatcher, "ours/sheet");
        assertThat(first.page()).hasURL(address("ours/sheet"));
        Board second = new Board(BROWSERS.tabBeside(first.page(), address("ours/import")));
        second.upload("secret.xlsx", workbook());
        assertThat(second.panel("Trucks")).isVisible();

        first.press("Sign out");
        assertThat(second.button("Sign in")).isVisible();
        signIn(first, neighbour);
        List.of(first.page(), second.page()).forEach(SignInScenarios::assertIsTheNeighbours);

        second.press("Sign out");
        signIn(second, admin);
        assertThat(second.page()).hasURL(address("ours"));
        second.page().navigate(address("ours/import"));
        assertThat(second.panel("Import a file")).containsText("or drop it here");
    }

    @Test
    void aLapsedSignInComesBackToItsPlaceAndAnotherUserDoesNot() {
        Board board = signedIn(viewer, "ours/sheet");
        Board other = new Board(BROWSERS.tabBeside(board.page(), address("ours")));
        assertThat(other.page().locator(".pulse")).hasText("Live");
        board.page().context().clearCookies();
        signIn(board, viewer);
        assertThat(board.page().locator(".sheet")).isVisible();

        board.page().context().clearCookies();
        signIn(board, neighbour);
        List.of(board.page(), other.page()).forEach(SignInScenarios::assertIsTheNeighbours);
    }

    @Test
    void aDispatcherIsToldBeforehandThatOnlyAWorkbooksTrucksAreImported() {
        JsonNode settings = read(SITES + "/ours");
        Board board = signedIn(dispatcher, "ours/import");
        board.upload("dock.xlsx", workbook());
        assertThat(board.panel("Import a file"))
                .containsText("only an admin may change. Only its trucks are imported.");
        board.press("Import 6 trucks");
        assertThat(board.page().locator(".notice")).containsText("Of 6 trucks: 6 new.");
        assertThat(read(SITES + "/ours")).isEqualTo(settings);
        board.press("Undo");
        assertThat(board.page().locator(".notice")).containsText("Undone");
        assertThat(read(SITES + "/ours/trucks").path("trucks").findValuesAsText("id"))
                .doesNotContain("IN-3");
    }

    static void checkSignInThrough(IdentityProvider provider, Node gateway) {
        String place = gateway.address() + "/#/sites/theirs/sheet";
        Board board = new Board(BROWSERS.desktop(place));
        provider.declines = true;
        board.press("Sign in with your company account");
        assertThat(board.alert()).containsText("access_denied");

        provider.declines = false;
        board.press("Sign in with your company account");
        assertThat(board.page().locator(".account")).containsText("night-shift");
        assertThat(board.page().locator(".pulse")).hasText("Live");
        assertThat(board.page()).hasURL(place);
        assertThat(board.page().evaluate("document.cookie")).isEqualTo("");
        assertThat(provider.signIns.values())
                .hasSize(2)
                .allSatisfy(query -> assertThat(query)
                        .containsEntry("response_type", "code")
                        .containsEntry("code_challenge_method", "S256"));

        board.press("Sign out");
        assertThat(board.button("Sign in")).isVisible();
        assertThat(new Board(BROWSERS.tabBeside(board.page(), place)).button("Sign in"))
                .isVisible();
    }
}
