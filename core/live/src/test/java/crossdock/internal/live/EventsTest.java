package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Pin;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EventsTest {
    private final Harness site = new Harness();

    @Test
    void trucksMayComeBeforeTheirSiteAndLoadsBeforeTheirTruck() {
        site.announce(-1, inbound("A", 0, 9, 1, "X:2"));
        site.tick();
        assertThat(site.plans).isEmpty();

        site.begin(aSite("io"), SiteClock.WALL);
        assertThat(site.published().content().cost().get(CostPart.STORAGE)).isEqualTo("100");
        assertThat(site.published().content().warnings())
                .singleElement()
                .asString()
                .contains("Loads for X");

        site.announce(-1, outbound("X", 0, 9, 1));
        site.tick();
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 0, 1), stay("X", 1, 0, 1));
        assertThat(site.published().content().warnings()).isEmpty();
        assertThat(site.plans.get(1).changes())
                .containsExactly(new DoorPlan.Change("X", null, stay("X", 1, 0, 1), false, Map.of()));
    }

    @Test
    void aRepeatedIdIsIgnored() {
        site.live.accept(new Event("e", "s", hour(0), new Event.TruckAnnounced(inbound("A", 0, 9, 1))), site.wall);
        assertThat(site.live.accept(new Event("e", "s", hour(1), new Event.TruckCancelled("A")), site.wall))
                .isEqualTo(Outcome.DUPLICATE);
        assertThat(site.bookings()).hasSize(1);
    }

    @Test
    void aRepeatedImportUndoesNoNewsAndAChangedOneCounts() {
        Truck first = inbound("A", 1, 9, 1);
        Truck pinned = inbound("B", 4, 9, 1).withPin(new Pin(null, hour(5)));
        Event.Fact[] file = Stream.of(first, pinned, outbound("X", 1, 9, 1))
                .map(truck -> new Event.TruckAnnounced(truck, true))
                .toArray(Event.Fact[]::new);
        site.begin(aSite("io"), SiteClock.WALL);
        site.at(0, file);
        site.at(0.1, new Event.EtaUpdated("A", hour(3)), new Event.TruckUnpinned("B"), new Event.TruckCancelled("X"));
        long revision = site.live.revision();

        site.at(0.2, file);
        assertThat(site.live.revision()).isEqualTo(revision);
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 3, 4), stay("B", 0, 4, 5));

        site.at(0.3, new Event.TruckAnnounced(inbound("A", 7, 9, 1), true));
        assertThat(site.published().assignments()).contains(stay("A", 0, 7, 8));
        site.at(0.4, file);
        assertThat(site.bookings()).extracting(TruckEvents::truck).contains(first);
    }

    @Test
    void anImportInAnotherOrderIsTheSameImport() {
        site.begin(aSite("io"), SiteClock.WALL);
        site.at(0, new Event.TruckAnnounced(inbound("A", 1, 9, 1, "X:1", "Y:2").withReference("P, Q"), true));
        site.at(0.1, new Event.EtaUpdated("A", hour(3)));
        site.at(
                0.2,
                new Event.TruckAnnounced(inbound("A", 1, 9, 1, "Y:2", "X:1").withReference("Q, P"), true));
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 3, 4));
        site.at(
                0.3,
                new Event.TruckAnnounced(inbound("A", 1, 9, 1, "Y:1", "X:2").withReference("Q, P"), true));
        assertThat(site.bookings()).extracting(file -> file.truck().arrival()).containsExactly(hour(1));
    }

    @Test
    void theNewestFactWinsInAnyOrder() {
        List<Map.Entry<Integer, Event.Fact>> facts = new ArrayList<>(List.of(
                Map.entry(-9, new Event.SiteConfigured(aSite("oi"))),
                Map.entry(-8, new Event.SiteConfigured(aSite("io"))),
                Map.entry(-7, new Event.TruckAnnounced(inbound("A", 1, 9, 1))),
                Map.entry(-6, new Event.TruckCancelled("A")),
                Map.entry(-5, new Event.TruckAnnounced(inbound("A", 2, 9, 1))),
                Map.entry(-4, new Event.TruckAnnounced(outbound("X", 1, 9, 1))),
                Map.entry(-3, new Event.TruckCancelled("X"))));
        for (int seed = 0; seed < 200; seed++) {
            Collections.shuffle(facts, new Random(seed));
            Harness shuffled = new Harness();
            facts.forEach(fact -> shuffled.take(fact.getKey(), fact.getValue()));
            shuffled.tick();
            assertThat(shuffled.published().assignments()).containsExactly(stay("A", 0, 2, 3));
        }
    }

    @Test
    void theSameBookingAgainPublishesNothing() {
        site.begin(aSite("io"), SiteClock.WALL, inbound("A", 0, 9, 1));
        site.begin(aSite("io"), SiteClock.WALL, inbound("A", 0, 9, 1));
        assertThat(site.plans).hasSize(1);
        assertThat(site.store.currentHead().revision()).isEqualTo(2);
    }

    @Test
    void aFullSiteRefusesOneMoreTruckUntilOneGoes() {
        IntStream.range(0, Limits.LIVE_TRUCKS).forEach(number -> site.announce(-1, outbound("X" + number, 0, 9, 1)));
        Event extra = new Event("extra", "s", hour(0), new Event.TruckAnnounced(outbound("Y", 0, 9, 1)));
        assertThatThrownBy(() -> site.live.accept(extra, site.wall))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("the limit is 5000");
        site.take(0, new Event.TruckCancelled("X0"));
        assertThat(site.live.accept(extra, site.wall)).isEqualTo(Outcome.APPLIED);
    }
}
