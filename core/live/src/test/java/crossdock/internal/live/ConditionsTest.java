package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.live.messages.Condition;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Pin;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Span;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Two people decide on the same view, and their events come in before the next tick. */
class ConditionsTest {
    private final Harness site = new Harness();

    private void book(String id, String door, double start) {
        site.takeIf(
                new Condition.IfFree(door),
                0,
                new Event.TruckAnnounced(inbound(id, 2, 9, 1).withPin(new Pin(null, hour(start)))));
    }

    @Test
    void aSlotAndAnIdGoToTheFirstWhoAsks() {
        site.begin(aSite("iii"), SiteClock.WALL);
        book("A", "D2", 3);
        assertThatThrownBy(() -> book("B", "D2", 3))
                .hasMessage("the slot is no longer on offer: A now has door D2 at that time");
        assertThatThrownBy(() -> book("A", "D1", 5)).hasMessage("a truck A is booked already");
        site.take(0, new Event.DoorClosed("D1", new Span(hour(2), hour(4))));
        assertThatThrownBy(() -> book("B", "D1", 3)).hasMessageContaining("door D1 is closed");
        book("B", "D2", 4);
        site.tick();
        assertThat(site.published().assignments()).containsExactly(stay("A", 2, 3, 4), stay("B", 2, 4, 5));
    }

    @Test
    void aBookingIsRestoredOnlyIfItsSlotIsStillFree() {
        site.begin(aSite("ii"), SiteClock.WALL);
        book("A", "D1", 3);
        site.take(0, new Event.Retracted(site.lastId()));
        Event.Fact redo = new Event.Retracted(site.lastId());
        book("B", "D1", 3);
        String rival = site.lastId();
        assertThatThrownBy(() -> site.take(0, redo)).hasMessageContaining("B now has door D1");
        site.at(0, new Event.Retracted(rival), redo);
        assertThat(site.published().assignments()).containsExactly(stay("A", 1, 3, 4));
    }

    @Test
    void aBookingWithoutASlotNeedsOnlyAFreeId() {
        site.begin(aSite("i"), SiteClock.WALL, inbound("A", 2, 3, 1));
        Event.Fact booking = new Event.TruckAnnounced(inbound("B", 2, 3, 1));
        assertThat(site.takeIf(new Condition.IfFree(null), 0, booking)).isEqualTo(Outcome.APPLIED);
        assertThatThrownBy(() -> site.takeIf(new Condition.IfFree(null), 0, booking))
                .hasMessageContaining("booked already");
    }

    @Test
    void aTrialTellsOfTheRejectionsToCome() {
        site.begin(aSite("i"), SiteClock.WALL, inbound("A", 2, 9, 1));
        site.at(4);
        Receipts receipts = new Receipts(site.store);
        assertThat(Stream.of(inbound("A", 2, 8, 1), inbound("B", 20_000, 20_001, 1), inbound("A", 6, 9, 1))
                        .map(truck -> receipts.objection(
                                        new Event("x", "s", hour(4), new Event.TruckAnnounced(truck, true)), hour(4))
                                .orElse("none")))
                .satisfiesExactly(
                        reason -> assertThat(reason).contains("has left"),
                        reason -> assertThat(reason).contains("Check the year"),
                        reason -> assertThat(reason).isEqualTo("none"));
    }

    @Test
    void aBookingKeepsItsTimeWhenItsDoorClosesAndSoDoesAPinToBoth() {
        site.begin(aSite("iii"), SiteClock.WALL, inbound("P", 2, 9, 1).withPin(new Pin("D2", hour(4))));
        book("A", "D2", 3);
        site.at(0, new Event.DoorClosed("D2", new Span(hour(1), hour(6))));
        assertThat(site.published().assignments())
                .extracting(Assignment::truck, Assignment::start)
                .containsExactly(tuple("A", hour(3)), tuple("P", hour(4)));
        assertThat(site.published().content().warnings())
                .singleElement()
                .asString()
                .contains("P", "door D2 is closed then");
    }

    @Test
    void aDoorOrAPinGoesToTheFirstToo() {
        site.begin(
                reported(aSite("ii")),
                SiteClock.WALL,
                inbound("A", 0, 9, 1),
                inbound("B", 0, 9, 1),
                inbound("C", 0, 9, 1));
        site.wall = hour(0);
        Condition free = new Condition.IfFree(null);
        site.takeIf(free, 0, new Event.TruckDocked("A", "D0"));
        assertThatThrownBy(() -> site.takeIf(free, 0, new Event.TruckDocked("B", "D0")))
                .hasMessageStartingWith("A is docked at D0");
        site.takeIf(free, 0, new Event.TruckPinned("B", new Pin("D1", hour(2))));
        assertThatThrownBy(() -> site.takeIf(free, 0, new Event.TruckPinned("C", new Pin("D1", hour(2)))))
                .hasMessageContaining("B is pinned at door D1");
    }

    @Test
    void anAnnouncementIsMarkedBeforeItIsSent() {
        site.begin(aSite("i"), SiteClock.WALL, inbound("A", 2, 9, 1), inbound("B", 2, 9, 1));
        site.at(0, new Event.TruckCancelled("B"), new Event.EtaUpdated("A", hour(3)));
        Receipts receipts = new Receipts(site.store);
        assertThat(Stream.of(
                                inbound("N", 2, 9, 1),
                                inbound("A", 2, 9, 1),
                                inbound("B", 2, 9, 1),
                                inbound("A", 4, 9, 1),
                                inbound("A", 26, 30, 1))
                        .map(truck -> receipts.mark(new Event("x", "s", hour(1), new Event.TruckAnnounced(truck, true)))
                                .orElseThrow()))
                .containsExactly(
                        new Receipts.Mark(Receipts.Booking.NEW, null),
                        new Receipts.Mark(Receipts.Booking.UNCHANGED, null),
                        new Receipts.Mark(Receipts.Booking.STILL_CANCELLED, null),
                        new Receipts.Mark(Receipts.Booking.CHANGED, null),
                        new Receipts.Mark(Receipts.Booking.CHANGED, hour(2)));
        assertThat(receipts.remark(new Event("y", "s", hour(1), new Event.TruckArrived("B")), Outcome.APPLIED))
                .contains("B is cancelled");
    }
}
