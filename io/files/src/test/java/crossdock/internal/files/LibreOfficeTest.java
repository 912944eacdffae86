package crossdock.internal.files;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.input.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One day's lists, as LibreOffice has saved them. The folder's README says how. */
class LibreOfficeTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "day.xlsx",
                "us-Receiving.csv us-Routes.csv",
                "de-Receiving.csv de-Routes.csv",
                "tab-Receiving.csv tab-Routes.csv"
            })
    void everyWayOfSavingGivesTheSameTrucks(String names) throws IOException {
        List<Upload> files = new ArrayList<>();
        for (String name : names.split(" ")) {
            try (InputStream saved = requireNonNull(getClass().getResourceAsStream("/libreoffice/" + name))) {
                files.add(new Upload(name, saved.readAllBytes()));
            }
        }
        Read read = Read.atHub(files);
        assertThat(read.summary()).isEqualTo("""
                7001: in 05:00-06:00, expected 05:20, 45 min, reefer, 7 for Köln, 8 for 0412
                7002: in 05:30-06:30, 30 min, drop, 12 for Köln, 4 to stock
                R1: out 05:00-08:00, keeps door, serves 0412 + Köln, takes 33
                R2: out 06:30-09:30, keeps door, serves Köln, takes 18, after 7002
                """);
        assertThat(read.first().appointment()).isEqualTo("2026-03-17T04:00:00Z");
        assertThat(read.noted()).contains("cancelled, and are left out: 7003", "6.5 from 7001 to Köln as 7");
    }
}
