package crossdock.internal.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.RoutingContext;

/** RFC 9457 problem details. */
public final class Problems {
    public static final String MEDIA_TYPE = "application/problem+json";

    private Problems() {}

    public static ObjectNode body(int status, String detail) {
        return Json.object()
                .put("type", "about:blank")
                .put("title", HttpResponseStatus.valueOf(status).reasonPhrase())
                .put("status", status)
                .put("detail", detail);
    }

    /** For a request that has reached no route. */
    public static void end(RoutingContext call, int status, String detail) {
        // A body that nobody reads would block the connection for the next request.
        call.request().resume();
        call.response()
                .setStatusCode(status)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(Buffer.buffer(Json.bytes(body(status, detail))));
    }
}
