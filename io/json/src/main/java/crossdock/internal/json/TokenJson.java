package crossdock.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.tokens.AccessToken;
import crossdock.internal.json.tokens.Caller;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.model.Words;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The file of access tokens. */
public final class TokenJson {
    private TokenJson() {}

    /** No fault quotes a secret that was pasted into the file by mistake. */
    public static List<AccessToken> read(byte[] bytes) {
        try {
            JsonNode json = Json.parse(bytes);
            Field.ofRecord(json);
            Field file = Field.ofFile(json);
            file.allowOnly("version", "tokens");
            Set<String> names = new HashSet<>();
            Set<String> hashes = new HashSet<>();
            return file.get("tokens").list(field -> {
                AccessToken token = token(field);
                if (!names.add(token.holder().name()) || !hashes.add(token.sha256())) {
                    throw field.fault("an earlier token has the same name or the same sha256");
                }
                return token;
            });
        } catch (BadInput bad) {
            throw new BadInput(bad.faults().stream()
                    .map(fault -> fault.replaceAll(AccessToken.PREFIX + "\\w+", AccessToken.PREFIX + "..."))
                    .toList());
        }
    }

    private static AccessToken token(Field json) {
        json.allowOnly("name", "role", "sites", "carrier", "sha256", "expires");
        String hash = json.get("sha256").text().toLowerCase(Locale.ROOT);
        if (!hash.matches("[0-9a-f]{64}")) {
            throw json.get("sha256").fault("must be the token's SHA-256 in 64 hexadecimal digits, and not the token");
        }
        List<String> sites = json.get("sites").list(Field::id);
        if (sites.isEmpty()) {
            throw json.get("sites").fault("must name a site, or \"*\" for all");
        }
        Role role = json.get("role").choice(Role.class);
        Field carrier = json.get("carrier");
        if (role != Role.CARRIER && carrier.isPresent()) {
            throw carrier.fault("goes with the role carrier alone");
        }
        return new AccessToken(
                new Caller(json.get("name").id(), role, sites, role == Role.CARRIER ? carrier.id() : null),
                hash,
                json.get("expires").orNull(time -> time.instant()));
    }

    public static ObjectNode write(List<AccessToken> tokens) {
        return Json.record().set("tokens", Json.array(tokens, token -> {
            ObjectNode json = write(token.holder()).put("sha256", token.sha256());
            Json.putIfPresent(json, "expires", token.expires(), ZoneOffset.UTC);
            return json;
        }));
    }

    public static ObjectNode write(Caller caller) {
        ObjectNode json = Json.object().put("name", caller.name()).put("role", Words.of(caller.role()));
        Json.putIfPresent(json, "carrier", caller.carrier());
        return json.set("sites", Json.texts(caller.sites()));
    }
}
