package crossdock.internal.cli;

import crossdock.internal.files.Import;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "send", description = "Sends a problem, a table of trucks, EDI or events to a running gateway.")
final class SendCommand extends BaseCommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "JSON, NDJSON, CSV, xlsx or EDI; - for standard input. Tables or EDI files may be several.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private final GatewayOptions address = new GatewayOptions();

    @Option(
            names = "--trucks-only",
            description = "Send the trucks of a workbook or a problem, and leave the site's doors and settings.")
    private boolean trucksOnly;

    @ArgGroup(validate = false, heading = TableOptions.HEADING)
    private TableOptions tables = new TableOptions();

    @Override
    public Integer call() throws InterruptedException {
        GatewayClient gateway = address.client();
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
