package crossdock.internal.cli;

import crossdock.internal.model.Problem;
import crossdock.internal.model.studies.Study;
import crossdock.internal.model.studies.WhatIf;
import picocli.CommandLine.Command;

@Command(
        name = "review",
        description =
                "Prices a gate log, replays its days under each strategy, and shows what planning would have saved.")
final class ReviewCommand extends StudyCommand {
    @Override
    Study about(Problem days) {
        return new Study(Study.Kind.REVIEW, days, WhatIf.NOTHING, null, Study.USUAL_GROWTH_PERCENT);
    }
}
