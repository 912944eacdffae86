package crossdock.internal.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.Span;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CommentaryTest {
    @Test
    void itTellsOfTheCrewAndTheFloor() {
        Instant now = Instant.parse("2026-03-02T08:00:00Z");
        Span span = new Span(now.plusSeconds(1800), now.plusSeconds(7200));
        StringWriter out = new StringWriter();
        Commentary commentary = new Commentary(ZoneId.of("Europe/Amsterdam"), new PrintWriter(out));
        Stream.of(
                        new Event.CrewChanged(new CrewChange(span, -1)),
                        new Event.CrewChanged(new CrewChange(span, 2)),
                        new Event.LoadsCleared("IN-1", "OUT-2"),
                        new Event.LoadsCleared(null, null))
                .forEach(fact -> commentary.on(new Event("id", "dock", now, fact), now));
        assertThat(out.toString().lines())
                .containsExactly(
                        "09:00  the crew has 1 worker fewer from 09:30 to 11:00",
                        "09:00  the crew has 2 workers more from 09:30 to 11:00",
                        "09:00  the pallets left behind from IN-1 for OUT-2 are cleared",
                        "09:00  the pallets left behind are cleared");
    }
}
