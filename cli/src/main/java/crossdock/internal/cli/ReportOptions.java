package crossdock.internal.cli;

import com.fasterxml.jackson.databind.JsonNode;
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
        JSON
    }

    @Option(names = "--format", paramLabel = "table|json", description = "Default: table.")
    private Format format = Format.TABLE;

    @Mixin
    final Destination destination = new Destination();

    void write(Supplier<String> table, Supplier<JsonNode> json, PrintWriter out) throws IOException {
        destination.write(format == Format.JSON ? Json.pretty(json.get()) : table.get(), out);
    }
}
