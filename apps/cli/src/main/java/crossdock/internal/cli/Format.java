package crossdock.internal.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The forms that a result can have. */
enum Format {
    TABLE,
    JSON,
    CSV,
    XLSX,
    HTML;

    /** The one that the ending of a file's name asks for. */
    static Optional<Format> impliedBy(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".json" -> Optional.of(JSON);
            case ".csv" -> Optional.of(CSV);
            case ".xlsx" -> Optional.of(XLSX);
            case ".html", ".htm" -> Optional.of(HTML);
            default -> Optional.empty();
        };
    }
}
