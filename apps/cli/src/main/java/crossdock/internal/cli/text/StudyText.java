package crossdock.internal.cli.text;

import crossdock.internal.model.Words;
import crossdock.internal.model.studies.Scope;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What the texts of a review and of advice share. */
final class StudyText {
    private StudyText() {}

    static String heading(Scope scope) {
        return String.format(
                Locale.ROOT,
                "%s, %s: %s, %s, %,d pallets%s%n",
                scope.site(),
                scope.from().equals(scope.until()) ? scope.from() : scope.from() + " to " + scope.until(),
                Words.count(scope.days(), "day"),
                Words.count(scope.trucks(), "truck"),
                scope.pallets(),
                scope.currency() == null ? "" : ". Costs are in " + scope.currency());
    }

    static String assumed(List<String> assumptions) {
        return assumptions.stream()
                .map(sentence -> "- " + sentence + "\n")
                .collect(Collectors.joining("", "\nAssumed\n", ""));
    }
}
