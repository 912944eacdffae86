package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Span;
import crossdock.internal.model.Words;
import java.time.ZoneId;

/** The lists in which a plan explains itself. */
final class ReasonsJson {
    private ReasonsJson() {}

    static ObjectNode write(Plan.Late late) {
        ObjectNode json = Json.object()
                .put("truck", late.truck())
                .put("periods", late.periods())
                .put("cause", Words.of(late.cause()));
        Json.putIfPresent(json, "heldBy", late.heldBy());
        Json.putIfPresent(json, "fitsPeriodMinutes", late.fitsPeriodMinutes());
        return json.put("reason", late.reason());
    }

    static Plan.Late late(Field late) {
        return new Plan.Late(
                late.get("truck").id(),
                late.get("periods").integer(0, Integer.MAX_VALUE),
                late.get("cause").choice(Plan.Cause.class),
                late.get("heldBy").orNull(Field::id),
                late.get("reason").text(),
                late.get("fitsPeriodMinutes").orNull(minutes -> minutes.integer(1, Limits.PERIOD_MINUTES)));
    }

    static ObjectNode write(Plan.Missed load) {
        return Json.object()
                .put("from", load.from())
                .put("to", load.to())
                .put("units", load.units())
                .put("reason", load.reason());
    }

    static Plan.Missed missed(Field load) {
        return new Plan.Missed(
                load.get("from").id(),
                load.get("to").id(),
                load.get("units").integer(1, Limits.UNITS),
                load.get("reason").text());
    }

    static ObjectNode write(Plan.Overrun overrun, ZoneId zone) {
        ObjectNode json = Json.object().put("truck", overrun.truck()).put("periods", overrun.periods());
        if (overrun.when() != null) {
            json.setAll(HoursJson.write(overrun.when(), zone));
        }
        return json.put("reason", overrun.reason());
    }

    static Plan.Overrun overrun(Field overrun) {
        return new Plan.Overrun(
                overrun.get("truck").id(),
                overrun.get("periods").integer(0, Integer.MAX_VALUE),
                overrun.get("reason").text(),
                overrun.get("from")
                        .orNull(from ->
                                new Span(from.instant(), overrun.get("until").instant())));
    }

    static ObjectNode write(Plan.Unplanned truck) {
        return Json.object().put("truck", truck.truck()).put("reason", truck.reason());
    }

    static Plan.Unplanned unplanned(Field truck) {
        return new Plan.Unplanned(truck.get("truck").id(), truck.get("reason").text());
    }
}
