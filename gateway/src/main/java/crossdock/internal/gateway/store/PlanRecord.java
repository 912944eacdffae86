package crossdock.internal.gateway.store;

import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.Json;
import crossdock.internal.live.messages.DoorPlan;
import org.jspecify.annotations.Nullable;

/** A plan's bytes. It is stored and then sent, and each writing would take a fifth of the repair, so the latest is kept. */
public final class PlanRecord {
    @SuppressWarnings("ArrayRecordComponent") // Never compared as a record, and never changed.
    private record Written(DoorPlan plan, byte[] bytes) {}

    private static volatile @Nullable Written latest;

    private PlanRecord() {}

    @SuppressWarnings("ReferenceEquality") // Comparing two plans would take as long as writing one.
    public static byte[] of(DoorPlan plan) {
        Written known = latest;
        if (known == null || known.plan() != plan) {
            known = new Written(plan, Json.bytes(DoorPlanJson.write(plan)));
            latest = known;
        }
        return known.bytes();
    }
}
