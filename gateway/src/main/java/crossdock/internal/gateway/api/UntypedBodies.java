package crossdock.internal.gateway.api;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;

/** Marks a body that has no type as plain bytes. Quarkus would otherwise give it to the route that takes a form. */
@Singleton
final class UntypedBodies {
    void install(@Observes Filters filters) {
        filters.register(
                call -> {
                    if (call.request().method().equals(HttpMethod.POST)
                            && !call.request().headers().contains(HttpHeaders.CONTENT_TYPE)) {
                        call.request().headers().set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_OCTET_STREAM);
                    }
                    call.next();
                },
                1);
    }
}
