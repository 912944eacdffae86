package crossdock.internal.cli;

import crossdock.internal.files.Import;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.model.Words;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "send", description = "Sends a problem, a table of trucks, EDI or events to a running gateway.")
final class SendCommand extends BaseCommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "JSON, NDJSON, CSV, xlsx or EDI; - for standard input. Tables or EDI files may be several.")
    private List<String> files = new ArrayList<>();

    @Option(names = "--port", paramLabel = "N", description = "The port of a gateway on this machine. Default: 8080.")
    private int port = StackOptions.DEFAULT_PORT;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The address of a gateway elsewhere, in place of --port.")
    private @Nullable String url;

    @Option(
            names = "--trucks-only",
            description = "Send the trucks of a workbook or a problem, and leave the site's doors and settings.")
    private boolean trucksOnly;

    @ArgGroup(validate = false, heading = TableOptions.HEADING)
    private TableOptions tables = new TableOptions();

    @Override
    public Integer call() throws InterruptedException {
        GatewayClient gateway = new GatewayClient(
                url != null ? baseAddress(url) : URI.create("http://127.0.0.1:" + inRange("--port", port, 1, 65_535)));
        TableOptions.Sending sending = read(UserFiles.open(files), gateway);
        List<EventBatch.Entry> events = told(sending.ready());
        Outcomes outcomes = gateway.sendAndConfirm(events);
        if (sending.choices().isPresent()) {
            gateway.remember(sending.ready().siteId(), sending.choices().get()).ifPresent(err()::println);
        }
        out().println("Sent " + Words.count(events.size(), "event") + ".");
        outcomes.summary().forEach(out()::println);
        outcomes.reasons().forEach(err()::println);
        events.stream()
                .map(EventBatch.Entry::siteId)
                .distinct()
                .limit(10)
                .forEach(siteId -> out().println("Plan: " + gateway.planAddress(siteId)));
        return outcomes.haveRejections() ? Crossdock.FAILED : Crossdock.DONE;
    }

    private static URI baseAddress(String url) {
        BadInput malformed = new BadInput("--url must be like http://host:8080, with no route, but is " + url);
        try {
            URI address = new URI(url);
            if (address.getHost() == null || !url.matches("https?://.*") || url.contains("/api/v1")) {
                throw malformed;
            }
            return address;
        } catch (URISyntaxException unreadable) {
            throw malformed;
        }
    }

    private TableOptions.Sending read(List<Upload> uploads, GatewayClient gateway) {
        Upload upload = uploads.get(0);
        if (upload.format() == Upload.Format.JSON && uploads.size() == 1 && !tables.nameOtherFiles()) {
            List<Json.Located> values = upload.read(Json::parseAll);
            if (!ProblemJson.isProblem(values)) {
                if (trucksOnly) {
                    throw upload.fault("these are events, and --trucks-only is for a workbook or a problem");
                }
                return new TableOptions.Sending(
                        new Import("", upload.read(any -> EventBatch.read(values)), List.of(), List.of()),
                        Optional.empty());
            }
        }
        return tables.toSend(uploads, gateway, trucksOnly, err());
    }

    private List<EventBatch.Entry> told(Import ready) {
        ready.notes().forEach(err()::println);
        ready.skipped().forEach(status -> err().println("Skipped " + status + "."));
        return ready.events();
    }
}
