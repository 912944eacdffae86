package crossdock.internal.gateway.api;

import crossdock.internal.gateway.access.Identities;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Json;
import crossdock.internal.json.TokenJson;
import crossdock.internal.json.tokens.Role;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.regex.Pattern;

/** The board's sign-in. The cookie is the token itself, out of the scripts' reach, so any gateway can check it. */
@Path("/board/session")
public final class SessionResource {
    /** Browsers drop a longer cookie without a word. */
    private static final Pattern FITS_A_COOKIE = Pattern.compile("[\\w.-]{1,4000}");

    private final Identities identities;

    SessionResource(Identities identities) {
        this.identities = identities;
    }

    @GET
    @Needs(Role.VIEWER)
    public Response current(@Context RoutingContext call) {
        return Bodies.ok(TokenJson.write(Visit.of(call).signedIn()).put("signedIn", identities.areRequired()));
    }

    /** Takes the token as any route does, in the header. */
    @POST
    @Needs(Role.VIEWER)
    public Response signIn(@Context RoutingContext call) {
        String token = Objects.toString(Visit.of(call).credential(), "");
        if (!FITS_A_COOKIE.matcher(token).matches()) {
            throw new BadInput("the token must have from 1 to 4,000 characters, for a browser to keep it");
        }
        return withCookie(call, token);
    }

    @DELETE
    @OpenToAll
    public Response signOut(@Context RoutingContext call) {
        return withCookie(call, "; Max-Age=0");
    }

    /** Behind a proxy, only the page's origin says whether the browser has TLS. */
    private static Response withCookie(RoutingContext call, String value) {
        boolean secure = call.request().isSSL()
                || Objects.toString(call.request().getHeader("Origin"), "").startsWith("https:");
        return Response.fromResponse(Bodies.ok(Json.object()))
                .header(
                        "Set-Cookie",
                        Visit.COOKIE + "=" + value + "; Path=/; HttpOnly; SameSite=Strict" + (secure ? "; Secure" : ""))
                .build();
    }
}
