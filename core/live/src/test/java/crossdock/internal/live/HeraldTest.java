package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.withMisses;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.messages.Event;
import crossdock.internal.live.yard.TruckNews;
import crossdock.internal.model.Fixtures;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HeraldTest {
    private final Harness site = new Harness();

    private void begin(Site dock, Truck... trucks) {
        site.begin(dock, SiteClock.EVENTS, trucks);
        new Herald(site.store, site).begin(site.wall);
    }

    /** Since the last look. */
    private List<String> news() {
        List<String> told = site.news.stream()
                .filter(each -> each.kind() != TruckNews.Kind.TRUCK_SETTLED)
                .map(each -> each.kind().type() + " " + each.truck())
                .toList();
        site.news.clear();
        return told;
    }

    @Test
    void nothingIsToldUntilSomeoneListens() {
        site.begin(aSite("i"), SiteClock.EVENTS, inbound("A", 2, 9, 1));
        site.at(0, new Event.EtaUpdated("A", hour(3)));

        assertThat(news()).isEmpty();
    }

    @Test
    void aTruckIsCalledOnceWhenItHasComeItsTimeIsNearAndItsDoorIsFree() {
        begin(reported(aSite("i")), inbound("A", 1, 2, 1), inbound("B", 2, 9, 1));

        site.at(0.5, new Event.TruckArrived("A"));
        assertThat(news()).isEmpty();
        site.at(0.95);
        site.at(0.98);
        assertThat(news()).containsExactly("truck.called A");

        site.at(1, new Event.TruckDocked("A", "D0"));
        site.at(1.95, new Event.TruckArrived("B"));
        assertThat(news()).isEmpty();
        site.at(2, new Event.TruckDeparted("A"));
        assertThat(news()).containsExactly("truck.called B");
    }

    @Test
    void whereNobodyReportsTheClockCallsAndATruckThatLeavesIsNoNews() {
        begin(aSite("i"), inbound("A", 1, 9, 1));

        Stream.of(0.5, 0.95, 1.5, 2.5, 30.0).forEach(site::at);

        assertThat(news()).containsExactly("truck.called A");
    }

    @Test
    void aLoadIsMissedAndRecoveredWithItsFeedersEta() {
        begin(withMisses(reported(aSite("io"))), inbound("A", 2, 30, 1, "X:1"), outbound("X", 2, 4, 1));

        site.at(0, new Event.EtaUpdated("A", hour(20)));
        assertThat(news()).contains("truck.moved A", "load.missed A");
        site.at(0.1, new Event.EtaUpdated("A", hour(2)));
        site.answer(Strategy.INTEGRATED, Fixtures.stay("A", 0, 2, 3), Fixtures.stay("X", 1, 2, 3));
        site.answer(Strategy.SEQUENTIAL, Fixtures.stay("A", 0, 2, 3), Fixtures.stay("X", 1, 2, 3));
        site.tick();
        assertThat(news()).contains("truck.moved A", "load.recovered A");
    }

    @Test
    void theLoadsOfATruckThatNeverComesAreMissedToo() {
        begin(withMisses(reported(aSite("io"))), inbound("A", 2, 30, 1, "X:1"), outbound("X", 9, 12, 1));

        site.at(6);

        assertThat(news()).contains("truck.removed A", "load.missed A");
    }
}
