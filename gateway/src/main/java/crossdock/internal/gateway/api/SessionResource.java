package crossdock.internal.gateway.api;

import crossdock.internal.gateway.access.Identities;
import crossdock.internal.gateway.access.ProviderSessions;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Json;
import crossdock.internal.json.TokenJson;
import crossdock.internal.json.tokens.Role;
import io.quarkus.security.Authenticated;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.regex.Pattern;

/** The board's sign-in, through the provider or with a pasted token. Either lies in cookies that no script reaches, and any gateway can check. */
@Path("/")
public final class SessionResource {
    /** Browsers drop a longer cookie without a word. */
    private static final Pattern FITS_A_COOKIE = Pattern.compile("[\\w.-]{1,4000}");

    private static final String EXPIRED = "; Max-Age=0";

    private final Identities identities;

    private final ProviderSessions sessions;

    SessionResource(Identities identities, ProviderSessions sessions) {
        this.sessions = sessions;
        this.identities = identities;
    }

    @GET
    @OpenToAll
    @Path("/board/ways-in")
    public Response waysIn() {
        return Bodies.ok(Json.object().put("provider", sessions.areOffered()));
    }

    /** Quarkus sends a stranger to the provider, and lets the browser through once it is back. */
    @GET
    @OpenToAll
    @Authenticated
    @Path(ProviderSessions.SIGN_IN)
    public Response signedInByProvider(@Context RoutingContext call) {
        return Response.status(Response.Status.SEE_OTHER)
                .header("Location", "../")
                .header("Set-Cookie", cookie(call, Visit.COOKIE, EXPIRED))
                .build();
    }

    @GET
    @Path("/board/session")
    @Needs(value = Role.VIEWER, orCarrier = true)
    public Response current(@Context RoutingContext call) {
        return Bodies.ok(TokenJson.write(Visit.of(call).signedIn()).put("signedIn", identities.areRequired()));
    }

    /** Takes the token as any route does, in the header. */
    @POST
    @Path("/board/session")
    @Needs(value = Role.VIEWER, orCarrier = true)
    public Response signIn(@Context RoutingContext call) {
        String token = Objects.toString(Visit.of(call).credential(), "");
        if (!FITS_A_COOKIE.matcher(token).matches()) {
            throw new BadInput("the token must have from 1 to 4,000 characters, for a browser to keep it");
        }
        return withCookie(call, token);
    }

    @DELETE
    @Path("/board/session")
    @OpenToAll
    public Response signOut(@Context RoutingContext call) {
        return withCookie(call, EXPIRED);
    }

    /** It ends any session with the provider too. */
    private static Response withCookie(RoutingContext call, String value) {
        Response.ResponseBuilder answer = Response.fromResponse(Bodies.ok(Json.object()));
        ProviderSessions.cookies(call).forEach(name -> answer.header("Set-Cookie", cookie(call, name, EXPIRED)));
        return answer.header("Set-Cookie", cookie(call, Visit.COOKIE, value)).build();
    }

    /** Behind a proxy, only the page's origin says whether the browser has TLS. */
    private static String cookie(RoutingContext call, String name, String value) {
        boolean secure = call.request().isSSL()
                || Objects.toString(call.request().getHeader("Origin"), "").startsWith("https:");
        return name + "=" + value + "; Path=/; HttpOnly; SameSite=Strict" + (secure ? "; Secure" : "");
    }
}
