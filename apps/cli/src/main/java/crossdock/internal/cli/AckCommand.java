package crossdock.internal.cli;

import crossdock.internal.files.edi.Acknowledgement;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Hints;
import crossdock.internal.files.input.Reading;
import java.io.IOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "ack",
        description = "Writes the 997 acknowledgement for an X12 file. Exits with 1 if it rejects a transaction.")
final class AckCommand extends BaseCommand {
    @Parameters(paramLabel = "FILE", description = "X12; - for standard input.")
    private String file = "";

    @Option(
            names = "--control",
            paramLabel = "N",
            description = "The answer's control number. Default: that of the interchange that it answers.")
    private @Nullable Integer control;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Default: Unicode, or else Windows-1252.")
    private @Nullable String encoding;

    @Mixin
    private final Destination destination = new Destination();

    @Override
    public Integer call() throws IOException {
        destination.check(file);
        if (control != null) {
            inRange("--control", control, 1, Acknowledgement.LAST_CONTROL_NUMBER);
        }
        Reading reading = new Reading(Hints.ofEncoding(Hint.Venue.COMMAND, encoding));
        Acknowledgement answer = Acknowledgement.of(UserFiles.open(file), control, Instant.now(), reading);
        reading.notes().forEach(err()::println);
        destination.write(answer.bytes());
        return answer.accepted() ? Crossdock.DONE : Crossdock.FAILED;
    }
}
