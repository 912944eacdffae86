package crossdock.internal.benchmarks.common;

import java.util.List;
import java.util.Locale;

/** A table to paste into the docs. */
public final class Markdown {
    private final StringBuilder text = new StringBuilder();

    public Markdown(List<String> headings) {
        add(headings);
        text.append("|---".repeat(headings.size())).append("|\n");
    }

    public Markdown(String... headings) {
        this(List.of(headings));
    }

    public void add(List<String> cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    public void add(String... cells) {
        add(List.of(cells));
    }

    public static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%,." + decimals + "f", value);
    }

    /** Without the minus sign that rounding would leave on a zero. */
    public static String percent(double value, int decimals) {
        return number(value, decimals).replaceFirst("^-(?=[0.]+$)", "") + "%";
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
