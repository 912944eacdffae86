package crossdock.internal.gateway.api;

import crossdock.internal.gateway.access.Visit;
import crossdock.internal.json.tokens.Role;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Holds every route to what it {@link Needs}, before its body is read. */
public final class RouteGuard {
    @ServerRequestFilter
    public void check(ResourceInfo route, UriInfo request, RoutingContext call) {
        Method method = route.getResourceMethod();
        if (!method.isAnnotationPresent(OpenToAll.class)) {
            Optional<Needs> needs = Optional.ofNullable(method.getAnnotation(Needs.class))
                    .or(() -> Optional.ofNullable(route.getResourceClass().getAnnotation(Needs.class)));
            boolean asCarrier = needs.filter(Needs::orCarrier).isPresent()
                    && Visit.of(call).signedIn().role() == Role.CARRIER;
            Role role = asCarrier ? Role.CARRIER : needs.map(Needs::value).orElse(Role.ADMIN);
            String siteId = request.getPathParameters().getFirst("id");
            Visit.of(call).require(role, siteId);
            // A tab would reach into the stored keys of another site.
            if (siteId != null && siteId.contains("\t")) {
                throw new Refused(Response.Status.NOT_FOUND, "No site's id holds a tab.");
            }
        }
    }
}
