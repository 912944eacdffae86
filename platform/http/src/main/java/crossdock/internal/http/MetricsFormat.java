package crossdock.internal.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Quarkus gives OpenMetrics to a client with no preference, such as curl, but promtool reads only the classic text. */
@Singleton
final class MetricsFormat {
    void preferClassicText(@Observes Filters filters) {
        filters.register(
                call -> {
                    String accept = call.request().getHeader("Accept");
                    if ("/q/metrics".equals(call.request().path()) && (accept == null || accept.equals("*/*"))) {
                        call.request().headers().set("Accept", "text/plain");
                    }
                    call.next();
                },
                1);
    }
}
