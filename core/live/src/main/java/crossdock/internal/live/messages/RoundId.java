package crossdock.internal.live.messages;

import org.jspecify.annotations.Nullable;

/**
 * Names one round of a site, and the revision of the site that it solves.
 *
 * @param aside null for the round itself. Otherwise the number is that of the last round before it
 */
public record RoundId(
        String siteId, long number, long revision, @Nullable Aside aside) {
    public RoundId(String siteId, long number, long revision) {
        this(siteId, number, revision, null);
    }

    public boolean is(Aside.Kind kind) {
        return aside != null && aside.kind() == kind;
    }

    /** Each request is searched with other random numbers. */
    public long seed() {
        return number + (aside == null ? 0 : aside.serial() << Integer.SIZE);
    }
}
