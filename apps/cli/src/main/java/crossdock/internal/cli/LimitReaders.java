package crossdock.internal.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the limits on a solve as people write them. */
final class LimitReaders {
    private LimitReaders() {}

    static final class Time implements ITypeConverter<Duration> {
        private static final Pattern FORM = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6})?) ?(ms|s|m|h|)");

        @Override
        public Duration convert(String text) {
            Matcher parts = FORM.matcher(text);
            if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
                throw new TypeConversionException("'" + text + "' is not a time above zero, like 500ms, 10s or 2m");
            }
            long unit =
                    switch (parts.group(2)) {
                        case "ms" -> 1;
                        case "m" -> 60_000;
                        case "h" -> 3_600_000;
                        default -> 1_000;
                    };
            return Duration.ofMillis(Math.round(Double.parseDouble(parts.group(1)) * unit));
        }
    }

    static final class Work implements ITypeConverter<Long> {
        private static final Pattern FORM = Pattern.compile("(\\d{1,16}(?:\\.\\d{1,6})?) ?([kmg]?)");
        private static final double MOST = 1e15;

        @Override
        public Long convert(String text) {
            Matcher parts = FORM.matcher(text.toLowerCase(Locale.ROOT));
            double moves = parts.matches()
                    ? Double.parseDouble(parts.group(1))
                            * switch (parts.group(2)) {
                                case "k" -> 1e3;
                                case "m" -> 1e6;
                                case "g" -> 1e9;
                                default -> 1;
                            }
                    : 0;
            if (moves < 1 || moves > MOST) {
                throw new TypeConversionException(
                        "'" + text + "' is not a number of moves from 1 to 1000000G, like 500k or 20M");
            }
            return Math.round(moves);
        }
    }
}
