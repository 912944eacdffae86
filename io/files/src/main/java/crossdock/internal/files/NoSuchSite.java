package crossdock.internal.files;

import crossdock.internal.json.Field;

/** The file is for a live site that does not exist, and does not bring one. */
public final class NoSuchSite extends RuntimeException {
    NoSuchSite(String siteId) {
        this(siteId, false);
    }

    NoSuchSite(String siteId, boolean trucksOnly) {
        super(
                "there is no site " + Field.quoted(siteId)
                        + (trucksOnly ? " to send only the trucks to" : ", and the file does not describe one"),
                null,
                false,
                false);
    }
}
