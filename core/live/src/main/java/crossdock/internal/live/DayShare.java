package crossdock.internal.live;

import crossdock.internal.live.days.Dockings;
import java.time.LocalDate;

/** What one stay or load has added to a day's totals. */
public record DayShare(LocalDate date, Dockings dockings) {}
