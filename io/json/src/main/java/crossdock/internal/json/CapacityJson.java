package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Capacity;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.HandlingRule;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Site;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A site's {@code shifts}, {@code crewChanges}, {@code floorUnits} and {@code handling}. */
public final class CapacityJson {
    private CapacityJson() {}

    /** Its {@code costs} must have the price of each limit that it sets. */
    static Capacity read(Field site, ZoneId zone) {
        Field shifts = site.get("shifts");
        Capacity capacity = new Capacity(
                shifts.isEmpty() ? List.of() : shifts.list(Limits.SHIFTS, CapacityJson::shift),
                site.get("crewChanges")
                        .or(
                                List.of(),
                                changes -> changes.list(Limits.CREW_CHANGES, change -> {
                                    change.allowOnly("from", "until", "workers");
                                    return crewChange(change, zone, null);
                                })),
                site.get("floorUnits").orNull(CapacityJson::floorUnits));
        Field labour = site.get("costs").get("extraWorkerPerHour");
        Field overflow = site.get("costs").get("overflowPerUnitHour");
        List<String> faults = new ArrayList<>();
        if (capacity.limits(Resource.CREW) && !labour.isPresent()) {
            faults.addAll(labour.missing(
                            "A site with \"shifts\" needs it: the price of an hour of each worker beyond the shift's")
                    .faults());
        }
        if (capacity.limits(Resource.FLOOR) && !overflow.isPresent()) {
            faults.addAll(overflow.missing(
                            "A site with \"floorUnits\" needs it: the price of an hour of each unit beyond the limit")
                    .faults());
        }
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
        return capacity;
    }

    private static Shift shift(Field shift) {
        shift.allowOnly("days", "from", "until", "workers");
        return new Shift(HoursJson.readWeekly(shift), shiftWorkers(shift.get("workers")));
    }

    public static int shiftWorkers(Field workers) {
        return workers.integer(0, Limits.WORKERS);
    }

    public static int floorUnits(Field units) {
        return units.integer(0, Limits.FLOOR_UNITS);
    }

    /** Reads an object's {@code from}, {@code until} and {@code workers}. */
    static CrewChange crewChange(Field change, @Nullable ZoneId zone, @Nullable Instant usualFrom) {
        if (!change.get("until").isPresent()) {
            throw change.get("until")
                    .missing("A change of the crew has an end. For a lasting one, change the site's \"shifts\"");
        }
        int workers = change.get("workers").integer(-Limits.WORKERS, Limits.WORKERS);
        if (workers == 0) {
            throw change.get("workers")
                    .fault("is 0, which changes nothing. It is added to the shifts' workers: -1 is one fewer");
        }
        return new CrewChange(HoursJson.readSpan(change, zone, usualFrom), workers);
    }

    public static HandlingRule handling(Field rule) {
        rule.allowOnly("fixedMinutes", "minutesPerUnit");
        HandlingRule read = new HandlingRule(
                rule.get("fixedMinutes").or(0, minutes -> minutes.integer(0, Limits.HANDLING_MINUTES)),
                rule.get("minutesPerUnit").or(BigDecimal.ZERO, minutes -> minutes.decimal(0, Limits.HANDLING_MINUTES)));
        if (read.fixedMinutes() == 0 && read.minutesPerUnit().signum() == 0) {
            throw rule.fault("gives a truck no time. It needs \"fixedMinutes\", \"minutesPerUnit\" or both");
        }
        return read;
    }

    static void write(ObjectNode json, Site site) {
        Capacity capacity = site.capacity();
        if (!capacity.shifts().isEmpty()) {
            json.set(
                    "shifts",
                    Json.array(
                            capacity.shifts(),
                            shift -> HoursJson.write(shift.hours()).put("workers", shift.workers())));
        }
        if (!capacity.crewChanges().isEmpty()) {
            json.set("crewChanges", Json.array(capacity.crewChanges(), change -> write(change, site.zone())));
        }
        Json.putIfPresent(json, "floorUnits", capacity.floorUnits());
        HandlingRule rule = site.handling();
        if (rule != null) {
            json.putObject("handling")
                    .put("fixedMinutes", rule.fixedMinutes())
                    .put("minutesPerUnit", rule.minutesPerUnit());
        }
    }

    static ObjectNode write(CrewChange change, ZoneId zone) {
        return HoursJson.write(change.span(), zone).put("workers", change.workers());
    }
}
