package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttributesJsonTest {
    private static JsonNode truck(String attributes) {
        return Json.parse(
                ("{'attributes': " + attributes + "}").replace('\'', '"').getBytes(UTF_8));
    }

    @Test
    void everyValueComesBackAsText() {
        assertThat(AttributesJson.of(Field.ofFile(
                        truck("{'phone': '+31 06', 'plate': 31612345678, 'adr': true, 'tonnes': 12.5, 'seal': null}"))))
                .isEqualTo(Map.of("phone", "+31 06", "plate", "31612345678", "adr", "true", "tonnes", "12.5"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"['cold']", "{'driver': {'name': 'x'}}"})
    void otherShapesAreAFaultInAFileAndASendersOwnInARecord(String attributes) {
        assertThatThrownBy(() -> AttributesJson.of(Field.ofFile(truck(attributes))))
                .hasMessageContaining("attributes");
        assertThat(AttributesJson.of(Field.ofRecord(truck(attributes)))).isEmpty();
    }

    @Test
    void tooMuchIsRefusedWithTheLimit() {
        assertThatThrownBy(() -> AttributesJson.of(Field.ofRecord(truck("{'note': '" + "é".repeat(255) + "'}"))))
                .hasMessageContaining("514 bytes, and the limits are 20 and 512");
    }
}
