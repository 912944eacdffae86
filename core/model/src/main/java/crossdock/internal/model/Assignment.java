package crossdock.internal.model;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One truck's unbroken stay at one door.
 *
 * @param takes the freight by destination that it leaves with
 */
public record Assignment(String truck, String door, Instant start, Instant end, List<Take> takes) {
    public Assignment {
        takes = Take.merged(takes);
    }

    public Assignment(String truck, String door, Instant start, Instant end) {
        this(truck, door, start, end, List.of());
    }

    public static Map<String, Assignment> byTruck(List<Assignment> stays) {
        Map<String, Assignment> byTruck = new LinkedHashMap<>();
        stays.forEach(stay -> byTruck.put(stay.truck(), stay));
        return byTruck;
    }

    public Assignment withTakes(List<Take> newTakes) {
        return new Assignment(truck, door, start, end, newTakes);
    }

    public Assignment withoutTakes() {
        return takes.isEmpty() ? this : withTakes(List.of());
    }

    /** Whether the truck has another door or another start than in the other stay. */
    public boolean isMovedFrom(Assignment other) {
        return !door.equals(other.door) || !start.equals(other.start);
    }
}
