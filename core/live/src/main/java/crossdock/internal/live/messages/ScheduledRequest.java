package crossdock.internal.live.messages;

import crossdock.internal.model.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * A request on its way from the scheduler to the assignment service.
 *
 * @param effort the scheduler's; null from one that does not say
 */
public record ScheduledRequest(
        Request request, Schedule schedule, @Nullable Effort effort) {}
