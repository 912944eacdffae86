package crossdock.internal.cli;

import crossdock.internal.board.Pages;
import crossdock.internal.cli.text.AdviceText;
import crossdock.internal.cli.text.ReviewText;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Json;
import crossdock.internal.json.StudyJson;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Words;
import crossdock.internal.model.studies.Advice;
import crossdock.internal.model.studies.Review;
import crossdock.internal.model.studies.Study;
import crossdock.internal.simulation.studies.Workbench;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code review} and {@code advise} share: a dock's own days in, and an answer out. */
abstract class StudyCommand extends BaseCommand {
    private static final List<Format> FORMATS = List.of(Format.TABLE, Format.JSON, Format.HTML);

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A gate log in one or more CSV or xlsx files, or a problem in JSON; - for standard input.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--from", paramLabel = "YYYY-MM-DD", description = "The first day of appointments to take.")
    private LocalDate from = LocalDate.MIN;

    @Option(names = "--until", paramLabel = "YYYY-MM-DD", description = "The last one.")
    private LocalDate until = LocalDate.MAX;

    @Option(
            names = "--effort",
            paramLabel = "PERCENT",
            description = "Of the usual search. More takes longer, and has less noise. Default: 100.")
    private int effort = 100;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one per core, up to 8. The answer does not depend on it.")
    private int threads = Math.min(8, Runtime.getRuntime().availableProcessors());

    @Option(
            names = "--format",
            paramLabel = "table|json|html",
            description = "Default: as the ending of --out implies, or else table. html is a report in one file.")
    private @Nullable Format format;

    @Mixin
    private final Destination destination = new Destination();

    @ArgGroup(validate = false, heading = TableOptions.HEADING)
    private TableOptions tables = new TableOptions();

    abstract Study about(Problem days);

    @Override
    public Integer call() throws IOException {
        Format chosen = format == null ? destination.format(FORMATS.toArray(Format[]::new)) : format;
        if (!FORMATS.contains(chosen)) {
            throw new BadInput(
                    "--format " + Words.of(chosen) + " is for plan, compare and check. Use table, json or html");
        }
        StudyProgress progress = new StudyProgress(err(), Boolean.getBoolean("crossdock.terminal"));
        Workbench bench = new Workbench(
                inRange("--threads", threads, 1, 256),
                inRange("--effort", effort, 1, 10_000) / 100.0,
                () -> false,
                progress);
        Study study = StudyJson.checked(about(Study.within(tables.days(files, err()), from, until)));
        destination.check(tables.inputs(files));
        Record answer = bench.answer(study);
        progress.finish();
        destination.write(
                switch (chosen) {
                    case JSON -> Json.pretty(Bound.write(answer));
                    case HTML -> Pages.study(Bound.write(answer));
                    default -> answer instanceof Review review ? ReviewText.of(review) : AdviceText.of((Advice) answer);
                },
                out());
        return Crossdock.DONE;
    }
}
