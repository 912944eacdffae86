package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;

/** Where on Kafka a record lies. */
public record Source(String topic, int partition, long offset) {
    public ObjectNode write() {
        return Json.object().put("topic", topic).put("partition", partition).put("offset", offset);
    }

    public static Source read(Field json) {
        return new Source(
                json.get("topic").text(),
                json.get("partition").integer(0, Integer.MAX_VALUE),
                json.get("offset").count());
    }
}
