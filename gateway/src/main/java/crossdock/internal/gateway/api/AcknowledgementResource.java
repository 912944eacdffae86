package crossdock.internal.gateway.api;

import crossdock.internal.files.edi.Acknowledgement;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Hints;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.tokens.Role;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Answers an X12 file with its 997. The site only says who may ask. */
@Path("/api/v1/sites")
@Needs(Role.DISPATCHER)
public final class AcknowledgementResource {
    private final Imports imports;

    AcknowledgementResource(Imports imports) {
        this.imports = imports;
    }

    @POST
    @Path("/{id}/acknowledgement")
    public Response acknowledge(
            @QueryParam("control") @Nullable String control,
            @QueryParam("encoding") @Nullable String encoding,
            byte @Nullable [] body)
            throws InterruptedException {
        if (control != null && !control.matches("(?!0+$)\\d{1,9}")) {
            throw new BadInput("control must be from 1 to " + Acknowledgement.LAST_CONTROL_NUMBER + ", but is "
                    + Field.quoted(control));
        }
        Acknowledgement answer = imports.inTurn(() -> Acknowledgement.of(
                new Upload("", Bodies.orEmpty(body)),
                control == null ? null : Integer.valueOf(control),
                Instant.now(),
                new Reading(Hints.ofEncoding(Hint.Venue.ROUTE, encoding))));
        return Response.ok(answer.bytes(), "application/edi-x12;charset=" + answer.charset())
                .build();
    }
}
