package crossdock.internal.gateway.metrics;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.PlanJson;
import crossdock.internal.json.SiteJson;
import crossdock.internal.model.Capacity;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Workload;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LoadGaugesTest {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final FreightLoad NO_FREIGHT = new FreightLoad(0, 0);
    private static final Site SITE = SiteJson.read(Field.ofFile(Json.parse("""
            {"id": "dock", "timeZone": "UTC", "periodMinutes": 30, "floorUnits": 20,
             "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 1, "delayPerHour": 1, "extraWorkerPerHour": 60, "overflowPerUnitHour": 4},
             "shifts": [{"from": "06:00", "until": "14:00", "workers": 3}],
             "crewChanges": [{"from": "2026-03-02T07:00", "until": "2026-03-02T08:00", "workers": -1}],
             "doors": [{"id": "D", "mode": "flexible", "x": 0}]}
            """.getBytes(UTF_8))));
    private static final Workload WORKLOAD = new Workload(
            List.of(
                    new Workload.CrewStep(span("07:00", "08:00"), 4, 2),
                    new Workload.CrewStep(span("09:00", "10:00"), 4, 3)),
            List.of(
                    new Workload.FloorStep(span("06:00", "08:00"), 26),
                    new Workload.FloorStep(new Span(at("08:00"), Span.ENDLESS), 5)),
            20,
            List.of(
                    shortage(Resource.FLOOR, span("06:00", "08:00"), 6),
                    shortage(Resource.CREW, span("07:00", "08:00"), 2),
                    shortage(Resource.CREW, span("09:00", "10:00"), 1)),
            List.of(new Leftover("IN", "OUT", 5, at("06:00"), null)));

    private final MeterRegistry registry = new SimpleMeterRegistry();
    private DockLoad load;

    private static Instant at(String time) {
        return Instant.parse("2026-03-02T" + time + ":00Z");
    }

    private static Span span(String from, String until) {
        return new Span(at(from), at(until));
    }

    private static Workload.Shortage shortage(Resource resource, Span span, int size) {
        return new Workload.Shortage(resource, span, size, 0, BigDecimal.ONE, List.of());
    }

    @BeforeEach
    void register() {
        new LoadGauges(registry, "dock", () -> Optional.ofNullable(load)).register();
    }

    private Stream<Double> levels() {
        return Stream.of(
                        "crew.needed.workers",
                        "crew.available.workers",
                        "floor.units",
                        "floor.limit.units",
                        "floor.left.behind.units")
                .map(name -> registry.get("crossdock." + name)
                        .tag("site", "dock")
                        .gauge()
                        .value());
    }

    private Stream<Double> shortages(String resource) {
        return Stream.of("shortages.ahead", "shortage.size", "shortage.next.seconds")
                .map(name -> registry.get("crossdock." + name)
                        .tag("resource", resource)
                        .gauge()
                        .value());
    }

    @Test
    void theyFollowTheClockUnderOnePlan() {
        load = new DockLoad(SITE, WORKLOAD, NO_FREIGHT, at("06:50"));
        assertThat(levels()).containsExactly(0.0, 3.0, 26.0, 20.0, 5.0);
        assertThat(shortages("crew")).containsExactly(2.0, 2.0, 600.0);
        assertThat(shortages("floor")).containsExactly(1.0, 6.0, 0.0);

        load = new DockLoad(SITE, WORKLOAD, NO_FREIGHT, at("07:59"));
        assertThat(levels()).containsExactly(4.0, 2.0, 26.0, 20.0, 5.0);

        load = new DockLoad(SITE, WORKLOAD, NO_FREIGHT, at("08:00"));
        assertThat(shortages("crew")).containsExactly(1.0, 1.0, 3600.0);
        assertThat(shortages("floor")).containsExactly(0.0, 0.0, NONE);
    }

    @Test
    void aDayWithoutWorkStillHasItsShifts() {
        load = new DockLoad(SITE, WORKLOAD, NO_FREIGHT, Instant.parse("2026-03-09T06:10:00Z"));
        assertThat(levels()).containsExactly(0.0, 3.0, 5.0, 20.0, 5.0);
    }

    @Test
    void noSeriesComesOrGoesWithALimit() {
        assertThat(registry.getMeters()).hasSize(13);
        assertThat(levels()).allMatch(value -> value.isNaN());
        load = new DockLoad(SITE.withCapacity(Capacity.UNLIMITED), WORKLOAD, NO_FREIGHT, at("07:00"));
        assertThat(levels()).containsExactly(4.0, NONE, 26.0, NONE, 5.0);
    }

    @Test
    void freightWaitsFromItsUnloadingUntilItIsOnATruck() {
        Plan plan = PlanJson.read(Field.ofRecord("""
                {"site": "dock", "timeZone": "UTC", "strategy": "repair", "status": "feasible", "lowerBound": 0,
                 "overrunPeriods": 0, "cost": {"total": 0, "travel": 0, "storage": 0, "delay": 0},
                 "assignments": [{"truck": "IN", "door": "D", "direction": "inbound", "delayPeriods": 0, "status": "docked",
                   "start": "2026-03-02T06:00Z", "end": "2026-03-02T08:00Z",
                   "workers": 1, "workFrom": "2026-03-02T06:00Z", "workUntil": "2026-03-02T07:00Z"}],
                 "moves": [
                   {"from": "IN", "fromDoor": "D", "route": "direct", "units": 1, "destination": "Lyon", "to": "A", "hold": "loaded"},
                   {"from": "IN", "fromDoor": "D", "route": "storage", "units": 2, "destination": "Lyon", "to": "B", "hold": "fixed"},
                   {"from": "IN", "fromDoor": "D", "route": "storage", "units": 4, "destination": "Lyon"},
                   {"from": "IN", "fromDoor": "D", "route": "storage", "units": 8, "to": "C"},
                   {"from": "IN", "fromDoor": "D", "route": "stock", "units": 16}],
                 "missed": [{"from": "IN", "destination": "Lyon", "units": 4, "reason": "full"},
                   {"from": "IN", "to": "C", "units": 8, "reason": "gone"}],
                 "overruns": [], "unplanned": [], "warnings": []}""".getBytes(UTF_8)));
        assertThat(FreightLoad.of(plan.content(), at("06:59"))).isEqualTo(new FreightLoad(0, 4));
        load = new DockLoad(SITE, WORKLOAD, FreightLoad.of(plan.content(), at("07:00")), at("07:00"));
        assertThat(registry.get("crossdock.freight.waiting.units").gauge().value())
                .isEqualTo(6);
        assertThat(registry.get("crossdock.freight.without.truck.units").gauge().value())
                .isEqualTo(4);
    }
}
