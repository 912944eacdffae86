package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.json.tokens.AccessToken;
import crossdock.internal.json.tokens.Caller;
import crossdock.internal.json.tokens.Role;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenJsonTest {
    private static final String SECRET = AccessToken.newSecret();

    private static List<AccessToken> read(String text) {
        return TokenJson.read(text.replace('\'', '"')
                .replace("HASH", AccessToken.hash(SECRET))
                .replace("SECRET", SECRET)
                .getBytes(UTF_8));
    }

    @Test
    void aTokenSurvivesItsFileAndExpiresOnTime() {
        Instant end = Instant.parse("2026-03-02T06:00:00Z");
        AccessToken token = new AccessToken(
                new Caller("Nacht \"ploeg\"", Role.DISPATCHER, List.of("a", "b")), AccessToken.hash(SECRET), end);
        assertThat(TokenJson.read(Json.bytes(TokenJson.write(List.of(token))))).containsExactly(token);
        assertThat(List.of(token.hasExpired(end.minusMillis(1)), token.hasExpired(end)))
                .containsExactly(false, true);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name': 'a', 'role': 'root', 'sites': ['*'], 'sha256': 'HASH'}                  | tokens[0].role
            {'name': 'a', 'role': 'admin', 'sha256': 'HASH'}                                 | tokens[0].sites
            {'name': 'a', 'role': 'admin', 'sites': [], 'sha256': 'HASH'}                    | must name a site
            {'name': 'a', 'role': 'admin', 'sites': ['*'], 'sha256': 'SECRET'}               | and not the token
            {'name': 'a', 'role': 'admin', 'sites': ['*'], 'sha256': 'HASH', 'expiry': 1}    | unknown field "expiry"
            {'name': 'a', 'role': 'SECRET', 'sites': ['*'], 'sha256': 'HASH'}                | "cdk_..."
            SECRET                                                                           | not valid JSON
            {'name': 'a', 'role': 'viewer', 'sites': ['s'], 'sha256': 'HASH'}, {'name': 'b', 'role': 'admin', 'sites': ['*'], 'sha256': 'HASH'} | tokens[1]: an earlier
            """)
    void aFaultIsNamedAndQuotesNoSecret(String tokens, String fault) {
        assertThatThrownBy(() -> read("{'tokens': [" + tokens + "]}"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(fault)
                .hasMessageNotContaining(SECRET.substring(0, 12));
    }
}
