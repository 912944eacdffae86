package crossdock.internal.gateway.store;

import java.time.LocalDate;

/** Where in their partition a restore has put some visits of a day. Their times no longer lead there. */
public record RestoredVisits(LocalDate date, long from, long until) {}
