package crossdock.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.worker.CrashNotes.Treatment;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashNotesTest {
    private static final Instant NOON = Instant.parse("2026-03-02T12:00:00Z");

    @TempDir
    Path folders;

    private int lives;

    private Path folder() {
        return folders.resolve("life-" + lives);
    }

    private static Instant at(int minutes) {
        return NOON.plusSeconds(60L * minutes);
    }

    /** The next life finds the folder as it was in the middle of this one's solve. */
    private CrashNotes afterDying(CrashNotes notes, String siteId, int minutes) throws IOException {
        Path before = folder();
        lives++;
        notes.during(siteId, () -> before.toFile().renameTo(folder().toFile()));
        return new CrashNotes(folder(), at(minutes));
    }

    @Test
    void aSuspectLosesCpSatForAnHour() throws IOException {
        CrashNotes notes = afterDying(new CrashNotes(folder(), NOON), "../ü", 0);
        assertThat(notes.treatmentOf("../ü", at(59))).isEqualTo(Treatment.SEARCH_ONLY);
        assertThat(notes.treatmentOf("other", at(1))).isEqualTo(Treatment.USUAL);
        assertThat(notes.suspects(at(59))).isOne();
        assertThat(notes.treatmentOf("../ü", at(60))).isEqualTo(Treatment.USUAL);
        assertThat(new CrashNotes(folder(), at(30)).suspects(at(30))).isOne();
        assertThat(new CrashNotes(folder(), at(61)).suspects(at(61))).isZero();
        assertThat(folder()).isEmptyDirectory();
    }

    @Test
    void aSiteThatKillsTheSearchTooIsRefusedForAWhile() throws IOException {
        CrashNotes twice = afterDying(afterDying(new CrashNotes(folder(), NOON), "s", 1), "s", 2);
        assertThat(twice.treatmentOf("s", at(2))).isEqualTo(Treatment.SEARCH_ONLY);
        CrashNotes thrice = afterDying(twice, "s", 3);
        assertThat(thrice.treatmentOf("s", at(17))).isEqualTo(Treatment.REFUSED);
        assertThat(thrice.treatmentOf("s", at(18))).isEqualTo(Treatment.SEARCH_ONLY);
    }

    @Test
    void anOrderlyStopBlamesNobody() throws IOException {
        try (CrashNotes notes = new CrashNotes(folder(), NOON)) {
            assertThat(notes.during("s", () -> "plan")).isEqualTo("plan");
        }
        assertThat(new CrashNotes(folder(), at(1)).suspects(at(1))).isZero();
    }
}
