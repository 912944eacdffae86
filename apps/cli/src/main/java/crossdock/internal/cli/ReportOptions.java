package crossdock.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.files.out.Page;
import crossdock.internal.files.out.PlanPages;
import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Json;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The form of a result, and where it goes. */
final class ReportOptions {
    /** A result that is one or more plans, in each of its forms. */
    record Forms(
            List<Plan> plans,
            Supplier<String> table,
            Supplier<JsonNode> json,
            Supplier<Page> csv,
            Supplier<String> html) {}

    @Option(
            names = "--format",
            paramLabel = "table|json|csv|xlsx|html",
            description =
                    "Default: as the ending of --out implies, or else table. html is the dock board as one file. simulate has only table and json.")
    private @Nullable Format chosen;

    @Mixin
    final Destination destination = new Destination();

    private Format format() {
        return chosen != null ? chosen : destination.format(Format.values());
    }

    /** Fails before the work is done if its result could not be written. */
    void check(String... inputs) throws IOException {
        destination.check(inputs);
        if (format() == Format.XLSX && destination.isTerminal()) {
            throw new BadInput("--format xlsx is not for a terminal. Give --out plan.xlsx");
        }
    }

    /** For a command whose result is no plan. Call it before the work is done. */
    void requireText() {
        if (chosen == null) {
            chosen = destination.format(Format.TABLE, Format.JSON);
        } else if (chosen != Format.TABLE && chosen != Format.JSON) {
            throw new BadInput("--format " + Words.of(chosen) + " is for plan, compare and check. Use table or json");
        }
    }

    boolean isCsv() {
        return format() == Format.CSV;
    }

    void write(Forms result, PrintWriter out) throws IOException {
        switch (format()) {
            case XLSX -> destination.write(Spreadsheets.xlsx(PlanPages.workbook(result.plans())));
            case CSV -> destination.write(Spreadsheets.csv(result.csv().get()), out);
            case HTML -> destination.write(result.html().get(), out);
            case TABLE, JSON -> write(result.table(), result.json(), out);
        }
    }

    void write(Supplier<String> table, Supplier<JsonNode> json, PrintWriter out) throws IOException {
        destination.write(format() == Format.JSON ? Json.pretty(json.get()) : table.get(), out);
    }
}
