package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class OutlineTest {
    private static String patch(String before, String after) {
        JsonNode earlier = Json.parse(before.replace('\'', '"').getBytes(UTF_8));
        JsonNode later = Json.parse(after.replace('\'', '"').getBytes(UTF_8));
        return Outline.of(later)
                .patchFrom(Outline.of(earlier), later)
                .toString()
                .replace('"', '\'');
    }

    @Test
    void aPatchNamesOnlyTheFieldsThatDiffer() {
        assertThat(patch(
                        "{'same':[1],'gone':1,'deep':{'a':1,'b':2},'kind':[]}",
                        "{'same':[1],'deep':{'a':1,'b':null},'kind':{},'new':[3]}"))
                .isEqualTo(
                        "{'fields':{'deep':{'fields':{'b':{'is':null}},'without':[]},'kind':{'is':{}},'new':{'is':[3]}},'without':['gone']}");
    }

    @Test
    void itemsThatWereThereAreNamedByTheirPlaces() {
        assertThat(patch("['a','b','c','d','e']", "['d','e','x','a','b','a']"))
                .isEqualTo("{'items':[[3,2],{'is':'x'},[0,2],[0,1]]}");
    }
}
