package crossdock.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.json.tokens.AccessToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokenCommandTest {
    @TempDir
    Path folder;

    private Run token(String... arguments) {
        return Run.run(Stream.of(Stream.of("token"), Stream.of(arguments), Stream.of("--file", file().toString()))
                .flatMap(words -> words)
                .toArray(String[]::new));
    }

    private Path file() {
        return folder.resolve("tokens.json");
    }

    @Test
    void aTokenIsPrintedOnceStoredAsAHashListedAndRemoved() {
        String secret = token("add", "night shift", "--role", "dispatcher", "--site", "a", "--site", "b", "--days", "1")
                .out()
                .strip();
        assertThat(token("add", "metrics", "--role", "viewer", "--all-sites").out())
                .startsWith("cdk_")
                .doesNotContain(secret);
        assertThat(file()).content().contains(AccessToken.hash(secret)).doesNotContain(secret);
        assertThat(token("list").out())
                .contains("night shift: dispatcher at a, b, until 2", "metrics: viewer at all sites");
        assertThat(token("remove", "night shift").code()).isZero();
        assertThat(token("list").out().lines()).containsExactly("metrics: viewer at all sites");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add first --role admin --all-sites          | already has a token for "first"
            add other --role admin                      | either --site or --all-sites
            add other --role admin --all-sites --site a | either --site or --all-sites
            add other --role root --site a              | --role: "root" is not one of carrier, viewer, dispatcher, admin
            remove other                                | has no token for "other"
            """)
    void aMistakeLeavesTheFileAsItWas(String command, String fault) throws IOException {
        token("add", "first", "--role", "viewer", "--site", "a");
        String before = Files.readString(file());
        Run run = token(command.split(" "));
        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains(fault);
        assertThat(run.out()).isEmpty();
        assertThat(file()).hasContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
