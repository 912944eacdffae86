package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Rate;
import crossdock.internal.model.WorkPrices;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A site's {@code costs}, and the prices of time that a truck may have in their place. */
public final class PricesJson {
    /** Those that a site's costs and a truck share. */
    static final List<String> TIME_FIELDS =
            List.of("delayPerPeriod", "delayPerHour", "detentionPerHour", "freeMinutes");

    private PricesJson() {}

    static Prices read(Field costs, boolean periodIsStated) {
        costs.allowOnly(
                TIME_FIELDS,
                "travelPerUnitMeter",
                "storagePerUnit",
                "missedPerUnit",
                "changePerTruck",
                "storagePerUnitHour",
                "storedTravelPerUnitMeter",
                "extraWorkerPerHour",
                "overflowPerUnitHour",
                "shuntPerMove");
        BigDecimal travel = costs.get("travelPerUnitMeter").price();
        BigDecimal storage = costs.get("storagePerUnit").price();
        if (!periodIsStated) {
            requireHourlyDelay(costs);
        }
        Rate delay = readDelay(costs);
        if (delay == null) {
            throw periodIsStated
                    ? costs.get("delayPerPeriod").missing("Give it, or \"delayPerHour\"")
                    : costs.get("delayPerHour").missing("A site without \"periodMinutes\" needs it");
        }
        return new Prices(
                travel,
                storage,
                delay,
                costs.get("missedPerUnit").orNull(Field::price),
                costs.get("changePerTruck").orNull(Field::price),
                readDetention(costs),
                new WorkPrices(
                        costs.get("storagePerUnitHour").orNull(Field::price),
                        costs.get("storedTravelPerUnitMeter").orNull(Field::price),
                        costs.get("extraWorkerPerHour").orNull(Field::price),
                        costs.get("overflowPerUnitHour").orNull(Field::price)),
                costs.get("shuntPerMove").orNull(Field::price));
    }

    /** For a site that names no period, and for its trucks. */
    static void requireHourlyDelay(Field owner) {
        if (owner.get("delayPerPeriod").isPresent()) {
            throw owner.get("delayPerPeriod")
                    .fault(
                            "has no meaning while the site leaves \"periodMinutes\" out. Give that, or use \"delayPerHour\"");
        }
    }

    static @Nullable Rate readDelay(Field owner) {
        Field perPeriod = owner.get("delayPerPeriod");
        Field perHour = owner.get("delayPerHour");
        if (perPeriod.isPresent() && perHour.isPresent()) {
            throw perHour.fault("stands in place of \"delayPerPeriod\". Give one of the two");
        }
        return perHour.isPresent()
                ? Rate.perHour(perHour.price())
                : perPeriod.orNull(price -> Rate.perPeriod(price.price()));
    }

    static DetentionTerms readDetention(Field owner) {
        return new DetentionTerms(
                owner.get("detentionPerHour").orNull(Field::price),
                owner.get("freeMinutes").orNull(minutes -> minutes.integer(0, Limits.FREE_MINUTES)));
    }

    public static ObjectNode write(Prices prices) {
        ObjectNode json = Json.object()
                .put("travelPerUnitMeter", prices.travelPerUnitMeter())
                .put("storagePerUnit", prices.storagePerUnit());
        writeTimePrices(json, prices.delay(), prices.detention());
        Json.putIfPresent(json, "missedPerUnit", prices.missedPerUnit());
        Json.putIfPresent(json, "changePerTruck", prices.changePerTruck());
        WorkPrices work = prices.work();
        Json.putIfPresent(json, "storagePerUnitHour", work.storagePerUnitHour());
        Json.putIfPresent(json, "storedTravelPerUnitMeter", work.storedTravelPerUnitMeter());
        Json.putIfPresent(json, "extraWorkerPerHour", work.extraWorkerPerHour());
        Json.putIfPresent(json, "overflowPerUnitHour", work.overflowPerUnitHour());
        Json.putIfPresent(json, "shuntPerMove", prices.shuntPerMove());
        return json;
    }

    static void writeTimePrices(ObjectNode owner, @Nullable Rate delay, DetentionTerms detention) {
        if (delay != null) {
            owner.put(delay.per() == Rate.Per.HOUR ? "delayPerHour" : "delayPerPeriod", delay.amount());
        }
        Json.putIfPresent(owner, "detentionPerHour", detention.perHour());
        Json.putIfPresent(owner, "freeMinutes", detention.freeMinutes());
    }
}
