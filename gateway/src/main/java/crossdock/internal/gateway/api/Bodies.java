package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.formats.Json;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** JSON in and out, as bytes, whatever content type the request names. */
final class Bodies {
    private Bodies() {}

    static byte[] orEmpty(byte @Nullable [] body) {
        return body == null ? new byte[0] : body;
    }

    static Response ok(byte[] json) {
        return Response.ok(json, MediaType.APPLICATION_JSON).build();
    }

    static Response ok(JsonNode json) {
        return ok(Json.bytes(json));
    }

    static Response accepted(JsonNode json) {
        return Response.accepted(Json.bytes(json))
                .type(MediaType.APPLICATION_JSON)
                .build();
    }
}
