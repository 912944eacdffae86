package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** JSON in and out, as bytes, whatever content type the request names; and tables out. */
final class Bodies {
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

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

    /** @param name of a CSV, HTML or xlsx file, to follow the owner's */
    static Response download(String owner, String name, Object body) {
        String file = owner.replaceAll("[^A-Za-z0-9_-]", "_") + "-" + name;
        return Response.ok(
                        body,
                        name.endsWith(".xlsx")
                                ? XLSX
                                : "text/" + name.substring(name.indexOf('.') + 1) + ";charset=utf-8")
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + file + "\"")
                .build();
    }

    static Response created(JsonNode json) {
        return Response.fromResponse(ok(json)).status(Response.Status.CREATED).build();
    }

    /** One whose unknown fields are faults. */
    static Field strict(byte @Nullable [] body) {
        return Field.ofFile(Json.parse(orEmpty(body)));
    }

    static Response accepted(JsonNode json) {
        return Response.accepted(Json.bytes(json))
                .type(MediaType.APPLICATION_JSON)
                .build();
    }
}
