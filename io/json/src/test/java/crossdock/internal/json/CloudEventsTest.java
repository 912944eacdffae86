package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CloudEventsTest {
    private static final String EVENT =
            "{'id':'1','type':'truck-arrived','siteId':'s','cloudEventSource':'/tms','at':'2026-03-02T05:00:00Z','truckId':'T'}";

    private static ObjectNode json(String text) {
        return (ObjectNode) Json.parse(text.replace('\'', '"').getBytes(UTF_8));
    }

    private static ObjectNode envelope(String changes) {
        return json("{'specversion':'1.0','id':'1','source':'/tms','type':'com.example.truck-arrived','subject':'s','time':'2026-03-02T06:00:00+01:00','data':{'truckId':'T'}}")
                .setAll(json("{" + changes + "}"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "'type':'truck-arrived','traceparent':'x'",
                "'data':null,'data_base64':'eyJ0cnVja0lkIjoiVCJ9'",
                "'data':'{\\'truckId\\':\\'T\\'}'",
                "'data':{'truckId':'T','siteId':'s','type':'truck-cancelled'}"
            })
    void theSubjectIsTheSiteTheTimeIsAtAndTheDataHasTheRest(String changes) {
        assertThat(CloudEvents.unwrap(envelope(changes))).isEqualTo(json(EVENT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'specversion':'0.3' | reads CloudEvents 1.0
        'subject':null | It names the site
        'source':null | source
        'time':'noon' | time
        'data':[1] | data
        'data':{'siteId':'other'} | but the subject is
        'data_base64':'!' | is not Base64
        """)
    void aFaultIsNamed(String changes, String words) {
        assertThatThrownBy(() -> CloudEvents.unwrap(envelope(changes)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(words);
    }

    @Test
    void headersMakeAnEventOfDataAndLeaveAWholeEventAlone() {
        ObjectNode headers = envelope("");

        assertThat(CloudEvents.ofHeaders(name -> headers.path(name).textValue(), Json.bytes(headers.path("data"))))
                .contains(json(EVENT));
        assertThat(CloudEvents.ofHeaders(name -> headers.path(name).textValue(), Json.bytes(json(EVENT))))
                .isEmpty();
    }
}
