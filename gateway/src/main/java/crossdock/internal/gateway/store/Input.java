package crossdock.internal.gateway.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import crossdock.internal.json.Source;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A record as it was received.
 *
 * @param by the text of its sender's header, if it has one
 * @param ticket if its sender waits for a receipt
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record Input(
        @JsonProperty("inputBase64") byte[] bytes,
        Source source,
        @JsonProperty("at") Instant sent,
        @Nullable String by,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String ticket) {}
