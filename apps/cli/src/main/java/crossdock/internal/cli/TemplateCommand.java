package crossdock.internal.cli;

import crossdock.internal.files.out.Spreadsheets;
import crossdock.internal.files.out.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "template",
        description = "Writes a filled example to put your own trucks, doors, shifts and prices in.")
final class TemplateCommand extends BaseCommand {
    private static final Path USUAL_FILE = Path.of("crossdock-template.xlsx");

    private enum Choice {
        XLSX,
        CSV
    }

    @Option(
            names = "--format",
            paramLabel = "xlsx|csv",
            description = "Default: xlsx, or csv for an --out that ends so. The CSV file has only the trucks.")
    private @Nullable Choice choice;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The trucks' day. Default: tomorrow.")
    private @Nullable LocalDate date;

    @Mixin
    private final Destination destination = new Destination();

    @Override
    public Integer call() throws IOException {
        destination.checkNew();
        ZoneId zone = ZoneId.systemDefault();
        LocalDate day = Objects.requireNonNullElse(date, LocalDate.now(zone).plusDays(1));
        inRange("--date's year", day.getYear(), 1970, 2199);
        if (choice == Choice.CSV || (choice == null && destination.format(Format.XLSX, Format.CSV) == Format.CSV)) {
            destination.write(Spreadsheets.csv(Template.trucks(day, zone)), out());
        } else if (destination.isTerminal()) {
            Files.write(USUAL_FILE, Spreadsheets.xlsx(Template.workbook(day, zone)), StandardOpenOption.CREATE_NEW);
            err().println("Wrote " + USUAL_FILE + ". Plan it with: crossdock plan " + USUAL_FILE);
        } else {
            destination.write(Spreadsheets.xlsx(Template.workbook(day, zone)));
        }
        return Crossdock.DONE;
    }
}
