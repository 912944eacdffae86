package crossdock.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Site;
import java.time.ZoneId;

/** The bodies of the routes that change one thing at a site. As in a file, an unknown field is a fault. */
public final class OrderJson {
    private OrderJson() {}

    public static Event.TruckPinned readPin(byte[] body, ZoneId zone) {
        Field json = Field.ofFile(Json.parse(body));
        json.allowOnly("truckId", "door", "start");
        return new Event.TruckPinned(json.get("truckId").id(), EventJson.pin(json, zone));
    }

    public static Site readSite(byte[] body, String siteId) {
        JsonNode json = Json.parse(body);
        if (json instanceof ObjectNode object && !object.hasNonNull("id")) {
            object.put("id", siteId);
        }
        Site site = SiteJson.read(Field.ofFile(json));
        checkId("id", site.id(), siteId);
        return site;
    }

    public static void checkId(String place, String stated, String siteId) {
        if (!stated.equals(siteId)) {
            throw new BadInput(place + ": is \"" + stated + "\", but the route is for site \"" + siteId + "\"");
        }
    }
}
