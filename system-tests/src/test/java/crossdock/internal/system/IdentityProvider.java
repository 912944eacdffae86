package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpServer;
import crossdock.internal.json.Json;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;

/** The two documents that an OIDC provider serves, and tokens signed with its key. */
final class IdentityProvider implements AutoCloseable {
    final String issuer;
    final RSAKey key = newKey();
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", Ports.free()), 0);

    IdentityProvider() throws IOException, JOSEException {
        issuer = "http://127.0.0.1:" + server.getAddress().getPort() + "/realms/dock";
        serve(
                "/.well-known/openid-configuration",
                Json.object()
                        .put("issuer", issuer)
                        .put("jwks_uri", issuer + "/keys")
                        .toString());
        serve("/keys", new JWKSet(key).toString());
        server.start();
    }

    static RSAKey newKey() throws JOSEException {
        return new RSAKeyGenerator(2048).keyID("first").generate();
    }

    private void serve(String path, String body) {
        server.createContext("/realms/dock" + path, call -> {
            try (call) {
                call.sendResponseHeaders(200, 0);
                call.getResponseBody().write(body.getBytes(UTF_8));
            }
        });
    }

    /** Of a dispatcher at one site. */
    JWTClaimsSet.Builder claims(String siteId) {
        return new JWTClaimsSet.Builder()
                .issuer(issuer)
                .audience("crossdock")
                .subject("7f3a")
                .expirationTime(Date.from(Instant.now().plusSeconds(900)))
                .claim("preferred_username", "night-shift")
                .claim("realm_access", Map.of("roles", List.of("offline_access", "viewer", "dispatcher")))
                .claim("sites", List.of(siteId));
    }

    static String sign(JWTClaimsSet.Builder claims, RSAKey with) throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(with.getKeyID()).build(), claims.build());
        token.sign(new RSASSASigner(with));
        return token.serialize();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
