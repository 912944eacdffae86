package crossdock.internal.live.messages;

import crossdock.internal.model.Schedule;

/** A request on its way from the scheduler to the assignment service. */
public record ScheduledRequest(Request request, Schedule schedule) {}
