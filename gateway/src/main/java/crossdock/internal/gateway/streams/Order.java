package crossdock.internal.gateway.streams;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import crossdock.internal.model.Words;

/** What a gateway asks of the one that runs a site. It goes straight into the inbox, and is no event: some hold secrets. */
public enum Order {
    ADD_WEBHOOK,
    LIST_WEBHOOKS,
    TEST_WEBHOOK,
    REMOVE_WEBHOOK,

    /** A site sends its news to itself. They arrive once their plan is committed, so no receiver hears of one that was rolled back. */
    DELIVER,
    ADD_DRIVER_LINK,
    REVOKE_DRIVER_LINKS,
    DELETE,
    BEGIN_RESTORE,
    RESTORE,
    END_RESTORE;

    static final String FIELD = "order";

    /** The record, to which its sender adds the particulars. */
    public ObjectNode record() {
        return Json.record().put(FIELD, Words.of(this));
    }

    /** An order that the site cannot follow. Its receipt has the status of HTTP. */
    static final class Declined extends RuntimeException {
        final int status;

        private Declined(int status, String reason) {
            super(reason, null, false, false);
            this.status = status;
        }

        static Declined missing(String reason) {
            return new Declined(404, reason);
        }

        static Declined conflict(String reason) {
            return new Declined(409, reason);
        }
    }
}
