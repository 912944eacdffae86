package crossdock.internal.cli;

import static crossdock.internal.cli.Run.run;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the ending of {@code --out} makes of each command's result. */
class FileEndingTest {
    private static final String EXAMPLE = "../../examples/tilburg.json";

    @TempDir
    Path folder;

    private Run write(String command, String name) {
        String plan = folder.resolve("earlier.json").toString();
        if (command.startsWith("check")) {
            run("plan", EXAMPLE, "--strategy=fcfs", "--out=" + plan);
        }
        String line = command.replace("PLAN", plan).replace("EXAMPLE", EXAMPLE) + "|--out=" + folder.resolve(name);
        return run(line.split("\\|"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            plan|EXAMPLE|--strategy=fcfs                ; plan.html  ; <!doctype html>
            plan|EXAMPLE|--strategy=fcfs                ; PLAN.HTM   ; <!doctype html>
            plan|EXAMPLE|--strategy=fcfs                ; plan.json  ; {
            plan|EXAMPLE|--strategy=fcfs                ; plan.xlsx  ; PK
            plan|EXAMPLE|--strategy=fcfs|--format=json  ; plan.html  ; {
            compare|EXAMPLE|--work-limit=1k             ; both.html  ; <!doctype html>
            compare|EXAMPLE|--work-limit=1k             ; both.json  ; {
            check|EXAMPLE|PLAN                          ; check.html ; <!doctype html>
            simulate|EXAMPLE|--strategy=fcfs            ; day.json   ; {
            generate|paper                              ; day.txt    ; {
            """)
    void theEndingImpliesTheFormatUnlessOneIsGiven(String command, String name, String beginning) throws IOException {
        Run run = write(command, name);
        assertThat(run.code()).as(run.err()).isZero();
        assertThat(Files.readString(folder.resolve(name), ISO_8859_1)).startsWith(beginning);
    }

    @ParameterizedTest
    @CsvSource({"plan.txt", "json", "plan.html.txt"})
    void anyOtherEndingGetsTheTable(String name) {
        write("plan|EXAMPLE|--strategy=fcfs", name);
        assertThat(folder.resolve(name))
                .hasContent(run("plan", EXAMPLE, "--strategy=fcfs").out());
    }

    @ParameterizedTest
    @CsvSource({
        "simulate|EXAMPLE|--strategy=fcfs, day.html, gets table",
        "generate|paper, day.xlsx, gets json",
        "template, dock.json, gets xlsx"
    })
    void anEndingThatACommandCannotWriteGetsItsUsualFormatAndANote(String command, String name, String message) {
        Run run = write(command, name);
        assertThat(run.code()).isZero();
        assertThat(run.err()).containsOnlyOnce(name + " " + message);
        assertThat(folder.resolve(name)).isNotEmptyFile();
    }
}
