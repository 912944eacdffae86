package crossdock.internal.files;

import crossdock.internal.json.Field;

/** The file is for a live site that does not exist, and does not bring one. */
public final class NoSuchSite extends RuntimeException {
    NoSuchSite(String siteId) {
        super("there is no site " + Field.quoted(siteId) + ", and the file does not describe one", null, false, false);
    }
}
