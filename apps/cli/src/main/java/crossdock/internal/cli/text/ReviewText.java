package crossdock.internal.cli.text;

import crossdock.internal.model.CostPart;
import crossdock.internal.model.studies.Review;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** A review for a terminal. */
public final class ReviewText {
    private ReviewText() {}

    public static String of(Review review) {
        Table days = new Table(1, "Day", "Trucks", "actual", "integrated", "sequential", "fcfs");
        review.days()
                .forEach(day -> days.add(
                        day.date() + " " + day.date().getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH),
                        Long.toString(day.trucks()),
                        Numbers.cost(day.actual()),
                        Numbers.cost(day.integrated()),
                        Numbers.cost(day.sequential()),
                        Numbers.cost(day.fcfs())));
        return StudyText.heading(review.scope()) + "\n" + outcomes(review) + "\n" + days.render()
                + StudyText.assumed(review.assumptions()) + "\n" + String.join("\n", review.finding()) + "\n";
    }

    private static String outcomes(Review review) {
        List<Review.Outcome> all = List.of(review.actual(), review.integrated(), review.sequential(), review.fcfs());
        Table table = new Table(1, "", "actual", "integrated", "sequential", "fcfs");
        BiConsumer<String, Function<Review.Outcome, Object>> row = (label, cell) ->
                table.add(Stream.concat(Stream.of(label), all.stream().map(cell).map(Object::toString))
                        .toArray(String[]::new));
        row.accept("Cost", each -> Numbers.cost(each.cost().total()));
        CostPart.ALL.stream()
                .filter(part -> part.isAlwaysPriced()
                        || all.stream().anyMatch(each -> each.cost().get(part).signum() > 0))
                .forEach(part -> row.accept(
                        "  " + part.label(), each -> Numbers.cost(each.cost().get(part))));
        row.accept(
                "Saving",
                each -> each.saving() == null ? "" : Numbers.cost(each.saving().amount()));
        row.accept(
                "  in per cent",
                each -> each.saving() == null ? "" : each.saving().percent());
        row.accept("Minutes on site, a truck", Review.Outcome::minutesOnSite);
        row.accept("  in the yard", Review.Outcome::minutesInYard);
        row.accept("Minutes of detention", Review.Outcome::detentionMinutes);
        row.accept("Late trucks", Review.Outcome::lateTrucks);
        row.accept("Minutes past hard deadlines", Review.Outcome::overrunMinutes);
        row.accept("Pallet-metres, direct", Review.Outcome::palletMeters);
        row.accept("Pallets stored", Review.Outcome::storedPallets);
        row.accept("Pallets left behind", Review.Outcome::leftBehind);
        return table.render();
    }
}
