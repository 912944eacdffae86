package crossdock.internal.live.messages;

/** Names one round of a site, and the revision of the site that it solves. */
public record RoundId(String siteId, long number, long revision) {}
