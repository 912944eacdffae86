package crossdock.internal.cli;

import static crossdock.internal.cli.Run.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EdiCommandsTest {
    private static final String NOTICE = "../../examples/ship-notice.edi";
    private static final String SITE = "--site=../../examples/stores.json";

    @TempDir
    Path folder;

    @Test
    void aNoticeIsPlannedWithTheTrucksOfItsSiteFile() {
        Run plan = run("plan", NOTICE, SITE, "--strategy=fcfs");
        assertThat(plan.code()).as(plan.err()).isZero();
        assertThat(plan.out()).contains("PF-20931", "2 of 18", "4 of 18");
        assertThat(plan.err()).contains("go to stock: DC7 (1 in PF-20931)");
        assertThat(run("plan", "../../examples/status.edi", SITE).err()).contains("for a live site");
    }

    @Test
    void ackExitsWithOneIfItRejects() throws IOException {
        Path answer = folder.resolve("997.edi");
        assertThat(run("ack", NOTICE, "--control=7", "--out=" + answer).code()).isZero();
        assertThat(answer).content().contains("AK9*A*1*1*1~", "IEA*1*000000007~");

        Path broken = Files.writeString(
                folder.resolve("in.edi"), Files.readString(Path.of(NOTICE)).replace("0630", "0699"));
        Run rejected = run("ack", broken.toString(), "--out=" + answer);
        assertThat(rejected.code()).isEqualTo(1);
        assertThat(rejected.err()).contains("segment 11, DTM-03");
        assertThat(answer).content().contains("AK9*R*1*1*0~");
    }
}
