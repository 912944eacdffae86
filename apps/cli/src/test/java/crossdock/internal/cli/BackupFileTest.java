package crossdock.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.json.BadInput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackupFileTest {
    private static final String WHOLE = """
        {"version":1,"part":"head","value":"s"}
        {"version":1,"part":"audit","value":"{}"}
        {"version":1,"part":"end","value":"2"}
        """;

    @TempDir
    Path folder;

    private BackupFile file(byte[] bytes) throws IOException {
        return new BackupFile(Files.write(folder.resolve("backup"), bytes));
    }

    private static byte[] zipped() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(WHOLE.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    @Test
    void aWholeOneIsReadZippedOrNot() throws Exception {
        assertThat(file(zipped()).check())
                .isEqualTo(file(WHOLE.getBytes(UTF_8)).check())
                .extracting(BackupFile.Contents::summary)
                .isEqualTo("site s, with 0 visit records, 1 change and 0 rounds");
    }

    @Test
    void oneThatIsCutAnywhereIsRefused() throws IOException {
        byte[] whole = zipped();
        for (int length = 0; length < whole.length; length++) {
            assertThatThrownBy(file(Arrays.copyOf(whole, length))::check).isInstanceOf(BadInput.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"head", "audit", "end"})
    void soIsOneThatLacksALine(String part) throws IOException {
        assertThatThrownBy(file(WHOLE.replaceFirst(".*" + part + ".*", "").getBytes(UTF_8))::check)
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(folder.toString());
    }
}
