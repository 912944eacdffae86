package crossdock.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.formats.BadInput;
import crossdock.internal.formats.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.function.Supplier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The form of a result, and where it goes. */
final class ReportOptions {
    private enum Format {
        TABLE,
        JSON,
        HTML
    }

    @Option(
            names = "--format",
            paramLabel = "table|json|html",
            description = "Default: table. html is the dock board as one file, and is not for simulate.")
    private Format format = Format.TABLE;

    @Mixin
    final Destination destination = new Destination();

    /** For a command whose result has no page. Call it before the work is done. */
    void refuseHtml() {
        if (format == Format.HTML) {
            throw new BadInput("--format html is for plan, compare and check. Use table or json");
        }
    }

    void write(Supplier<String> table, Supplier<JsonNode> json, Supplier<String> page, PrintWriter out)
            throws IOException {
        destination.write(format == Format.HTML ? page.get() : text(table, json), out);
    }

    void write(Supplier<String> table, Supplier<JsonNode> json, PrintWriter out) throws IOException {
        destination.write(text(table, json), out);
    }

    private String text(Supplier<String> table, Supplier<JsonNode> json) {
        return format == Format.JSON ? Json.pretty(json.get()) : table.get();
    }
}
