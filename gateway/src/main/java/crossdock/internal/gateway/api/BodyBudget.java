package crossdock.internal.gateway.api;

import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Makes large bodies take turns. Parsed, one takes up to twenty times its size, so a few at once would fill the heap. */
@Provider
public final class BodyBudget implements ReaderInterceptor {
    private static final int SMALL = 64 << 10;
    private static final int LARGEST = 16 << 20;
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** What one request holds, until it ends. */
    @RequestScoped
    static class Turns {
        private final List<Runnable> returns = new ArrayList<>();

        void take(Semaphore budget, int bytes) {
            try {
                if (bytes > SMALL) {
                    if (!budget.tryAcquire(bytes, PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                        throw new Refused(
                                Response.Status.SERVICE_UNAVAILABLE,
                                "The gateway is busy with other large requests. Send it again.");
                    }
                    returns.add(() -> budget.release(bytes));
                }
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
                throw new Refused(Response.Status.SERVICE_UNAVAILABLE, "The gateway is stopping. Send it again.");
            }
        }

        @PreDestroy
        void giveBack() {
            returns.forEach(Runnable::run);
        }
    }

    private final Semaphore received;
    private final Semaphore parsed;
    private final Turns turns;

    @Inject
    BodyBudget(Turns turns) {
        this(turns, Runtime.getRuntime().maxMemory());
    }

    BodyBudget(Turns turns, long heap) {
        this.turns = turns;
        received = budgetOf(heap / 8);
        parsed = budgetOf(heap / 50);
    }

    private static Semaphore budgetOf(long bytes) {
        return new Semaphore((int) Math.min(Integer.MAX_VALUE, Math.max(LARGEST, bytes)), true);
    }

    /** For a form's files, which no interceptor sees. They wait on disk. */
    void awaitTurnToParse(long bytes) {
        turns.take(parsed, (int) Math.min(LARGEST, bytes));
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext request) throws IOException {
        String length = request.getHeaders().getFirst(HttpHeaders.CONTENT_LENGTH);
        turns.take(received, length == null ? LARGEST : (int) Math.min(LARGEST, Long.parseLong(length)));
        Object body = request.proceed();
        awaitTurnToParse(body instanceof byte[] bytes ? bytes.length : 0);
        return body;
    }
}
