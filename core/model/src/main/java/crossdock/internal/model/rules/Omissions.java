package crossdock.internal.model.rules;

import crossdock.internal.model.Plan;
import java.util.List;
import java.util.Map;

/**
 * Where a dock departs from its problem, so that it has a plan.
 *
 * @param waiting the trucks that come after the planning window
 * @param brokenPins by truck, why its pin cannot hold
 */
public record Omissions(
        List<Plan.Unplanned> unplanned,
        List<String> waiting,
        Map<String, String> brokenPins,
        List<Past.Handover> handovers) {}
