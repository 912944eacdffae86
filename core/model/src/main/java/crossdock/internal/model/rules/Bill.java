package crossdock.internal.model.rules;

import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import java.util.function.Predicate;

/** Scaled amounts by part, while they are added up. */
final class Bill {
    private final long[] amounts = new long[CostPart.ALL.size()];

    @SuppressWarnings("EnumOrdinal") // The index never leaves this class.
    void add(CostPart part, long amount) {
        amounts[part.ordinal()] += amount;
    }

    long sum(Predicate<CostPart> counted) {
        long sum = 0;
        for (int index = 0; index < amounts.length; index++) {
            sum += counted.test(CostPart.ALL.get(index)) ? amounts[index] : 0;
        }
        return sum;
    }

    Cost cost(ScaledPrices prices) {
        return Cost.of(part -> prices.decimal(sum(part::equals)));
    }
}
