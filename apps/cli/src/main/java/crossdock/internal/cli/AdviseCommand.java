package crossdock.internal.cli;

import com.fasterxml.jackson.databind.node.DecimalNode;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Problem;
import crossdock.internal.model.studies.Study;
import crossdock.internal.model.studies.WhatIf;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "advise",
        description =
                "Shows which doors to make flexible, what crew each shift needs, and what doors, floor and more trucks would do.")
final class AdviseCommand extends StudyCommand {
    @Option(
            names = "--wage",
            paramLabel = "PRICE",
            description = "An hour of a shift's own worker. Default: two thirds of extraWorkerPerHour.")
    private @Nullable BigDecimal wage;

    @Option(names = "--growth", paramLabel = "PERCENT", description = "How many more trucks to look at. Default: 20.")
    private int growth = Study.USUAL_GROWTH_PERCENT;

    @Override
    Study about(Problem days) {
        try {
            BigDecimal price = wage == null
                    ? null
                    : Field.ofFile(DecimalNode.valueOf(wage)).decimal(0, Limits.PRICE);
            return new Study(Study.Kind.ADVICE, days, WhatIf.NOTHING, price, growth);
        } catch (BadInput bad) {
            throw bad.within("--wage");
        }
    }

    @Override
    public Integer call() throws IOException {
        inRange("--growth", growth, 1, Study.MOST_GROWTH_PERCENT);
        return super.call();
    }
}
