package crossdock.internal.gateway.api;

import crossdock.internal.files.Import;
import crossdock.internal.files.Sources;
import crossdock.internal.files.input.Upload;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;

/**
 * Lets a site take one EDI file at a time. A notice adds to its truck's booking as that stands, so of two that are read at
 * once, the second would drop the pallets of the first.
 */
final class EdiTurns {
    private static final int LONGEST_WAIT_SECONDS = 30;
    private static final List<Lock> LOCKS =
            Stream.<Lock>generate(() -> new ReentrantLock(true)).limit(64).toList();

    /** What is done in a turn. */
    interface Work {
        Response run() throws InterruptedException;
    }

    private EdiTurns() {}

    static Response take(String siteId, Work work) throws InterruptedException {
        Lock lock = LOCKS.get(Math.floorMod(siteId.hashCode(), LOCKS.size()));
        if (!lock.tryLock(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS)) {
            throw new Refused(
                    Response.Status.SERVICE_UNAVAILABLE,
                    "Other EDI files are ahead of this one, and no event was sent. Send it again.");
        }
        try {
            return work.run();
        } finally {
            lock.unlock();
        }
    }

    /** How long an import waits for its outcomes. A turn that changes a booking lasts until the next one can see that. */
    static Duration patience(Sources sources, Import ready) {
        boolean books = ready.events().stream()
                .anyMatch(event -> event.json().contains("\"truck-announced\"")
                        || event.json().contains("\"truck-cancelled\""));
        return books && sources.format() == Upload.Format.EDI ? EventWriter.USUAL_WAIT : Duration.ZERO;
    }
}
