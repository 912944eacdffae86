package crossdock.internal.model;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One truck's unbroken stay at one door. */
public record Assignment(String truck, String door, Instant start, Instant end) {
    public static Map<String, Assignment> byTruck(List<Assignment> stays) {
        Map<String, Assignment> byTruck = new LinkedHashMap<>();
        stays.forEach(stay -> byTruck.put(stay.truck(), stay));
        return byTruck;
    }

    /** Whether the truck has another door or another start than in the other stay. */
    public boolean isMovedFrom(Assignment other) {
        return !door.equals(other.door) || !start.equals(other.start);
    }
}
