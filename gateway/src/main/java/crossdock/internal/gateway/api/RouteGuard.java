package crossdock.internal.gateway.api;

import crossdock.internal.gateway.access.Visit;
import crossdock.internal.json.tokens.Role;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds every route to what it {@link Needs}, before its body is read. */
public final class RouteGuard {
    @ServerRequestFilter
    public void check(ResourceInfo route, UriInfo request, RoutingContext call) {
        Method method = route.getResourceMethod();
        if (!method.isAnnotationPresent(OpenToAll.class)) {
            Role role = Stream.of(
                            method.getAnnotation(Needs.class),
                            route.getResourceClass().getAnnotation(Needs.class))
                    .filter(Objects::nonNull)
                    .map(Needs::value)
                    .findFirst()
                    .orElse(Role.ADMIN);
            Visit.of(call).require(role, request.getPathParameters().getFirst("id"));
        }
    }
}
