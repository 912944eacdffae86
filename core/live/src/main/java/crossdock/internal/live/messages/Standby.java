package crossdock.internal.live.messages;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Strategy;
import java.util.List;

/**
 * The latest stays of the path whose plan is not in force. It goes on from these: from the published plan it would
 * inherit the other path's work, and the two would seem to be equally good.
 */
public record Standby(Strategy path, List<Assignment> stays) {}
