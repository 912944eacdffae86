package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import crossdock.internal.json.Json;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An OIDC provider: its documents, tokens signed with its key, and a sign-in with code and PKCE that asks nobody anything. */
final class IdentityProvider implements AutoCloseable {
    final String issuer;
    final RSAKey key = newKey();

    /** The query of each sign-in, by its code. */
    final Map<String, Map<String, String>> signIns = new ConcurrentHashMap<>();

    /** Whether it turns the next user down. */
    volatile boolean declines;

    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", Ports.free()), 0);

    IdentityProvider() throws IOException, JOSEException {
        issuer = "http://127.0.0.1:" + server.getAddress().getPort() + "/realms/dock";
        serve(
                "/.well-known/openid-configuration",
                Json.object()
                        .put("issuer", issuer)
                        .put("jwks_uri", issuer + "/keys")
                        .put("authorization_endpoint", issuer + "/authorize")
                        .put("token_endpoint", issuer + "/token")
                        .toString());
        serve("/keys", new JWKSet(key).toString());
        server.createContext("/realms/dock/authorize", this::authorize);
        server.createContext("/realms/dock/token", this::redeem);
        server.start();
    }

    static RSAKey newKey() throws JOSEException {
        return new RSAKeyGenerator(2048).keyID("first").generate();
    }

    private void serve(String path, String body) {
        server.createContext("/realms/dock" + path, call -> answer(call, 200, body));
    }

    private static void answer(HttpExchange call, int status, String body) throws IOException {
        try (call) {
            call.getResponseHeaders().set("Content-Type", "application/json");
            call.sendResponseHeaders(status, 0);
            call.getResponseBody().write(body.getBytes(UTF_8));
        }
    }

    private static Map<String, String> form(String text) {
        return Stream.of(text.split("&"))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    private void authorize(HttpExchange call) throws IOException {
        Map<String, String> query = form(call.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        signIns.put(code, query);
        call.getResponseHeaders()
                .set(
                        "Location",
                        query.get("redirect_uri") + "?state=" + query.get("state")
                                + (declines ? "&error=access_denied" : "&code=" + code));
        answer(call, 302, "{}");
    }

    private void redeem(HttpExchange call) throws IOException {
        Map<String, String> body = form(new String(call.getRequestBody().readAllBytes(), UTF_8));
        Map<String, String> query = signIns.get(body.get("code"));
        try {
            String challenge = Base64.getUrlEncoder()
                    .withoutPadding()
                    .encodeToString(MessageDigest.getInstance("SHA-256")
                            .digest(body.get("code_verifier").getBytes(UTF_8)));
            JWTClaimsSet.Builder id = claims("theirs")
                    .audience(query.get("client_id"))
                    .issueTime(new Date())
                    .claim("nonce", query.get("nonce"));
            answer(
                    call,
                    challenge.equals(query.get("code_challenge")) ? 200 : 400,
                    Json.object()
                            .put("id_token", sign(id, key))
                            .put("access_token", "opaque")
                            .put("token_type", "Bearer")
                            .toString());
        } catch (GeneralSecurityException | JOSEException failure) {
            throw new IOException(failure);
        }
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
        return sign(claims, with, "JWT");
    }

    static String sign(JWTClaimsSet.Builder claims, RSAKey with, String type) throws JOSEException {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256)
                        .type(new JOSEObjectType(type))
                        .keyID(with.getKeyID())
                        .build(),
                claims.build());
        token.sign(new RSASSASigner(with));
        return token.serialize();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
