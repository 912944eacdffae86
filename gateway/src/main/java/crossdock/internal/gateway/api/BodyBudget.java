package crossdock.internal.gateway.api;

import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Makes large bodies take turns. Parsed, one takes up to twenty times its size, so a few at once would fill the heap. */
@Provider
@Priority(Priorities.USER + 1) // After RouteGuard, so that a stranger takes no turn.
public final class BodyBudget implements ContainerRequestFilter, ReaderInterceptor {
    private static final int SMALL = 64 << 10;
    private static final int LARGEST = 16 << 20;
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    /** A quarter of the temporary folder that the manifests give a pod. Kubernetes evicts one that overfills it. */
    private static final int FORMS_ON_DISK = 256 << 20;

    /** What one request holds, until it ends. */
    @RequestScoped
    static class Turns {
        private final List<Runnable> returns = new ArrayList<>();

        void take(Semaphore budget, int bytes, Duration patience) {
            try {
                if (bytes > SMALL) {
                    if (!budget.tryAcquire(bytes, patience.toSeconds(), TimeUnit.SECONDS)) {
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

    private final Semaphore stored = budgetOf(FORMS_ON_DISK);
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
        turns.take(parsed, (int) Math.min(LARGEST, bytes), PATIENCE);
    }

    private static int mostBytes(MultivaluedMap<String, String> headers) {
        String length = headers.getFirst(HttpHeaders.CONTENT_LENGTH);
        return length == null ? LARGEST : (int) Math.min(LARGEST, Long.parseLong(length));
    }

    /** Runs before a form is written to disk, and perhaps on the event loop, so it does not wait. */
    @Override
    public void filter(ContainerRequestContext request) {
        String type = request.getHeaderString(HttpHeaders.CONTENT_TYPE);
        if (type != null && type.toLowerCase(Locale.ROOT).contains("multipart/")) {
            turns.take(stored, mostBytes(request.getHeaders()), Duration.ZERO);
        }
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext request) throws IOException {
        turns.take(received, mostBytes(request.getHeaders()), PATIENCE);
        Object body = request.proceed();
        awaitTurnToParse(body instanceof byte[] bytes ? bytes.length : 0);
        return body;
    }
}
