package crossdock.internal.model.live;

/** A request on its way from the scheduler to the assignment service. */
public record ScheduledRequest(Request request, Schedule schedule) {}
