package crossdock.internal.gateway.webhooks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.json.BadInput;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here makes a request. */
class AllowedHostsTest {
    private final AllowedHosts hosts = new AllowedHosts(List.of("TMS.example", " *.hooks.example:443", "loopback"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://tms.example:8080/a?b=c",
                "https://TMS.example",
                "https://eu.hooks.example/",
                "http://127.0.0.1:1/",
                "http://localhost/",
                "http://[::1]:9/"
            })
    void theListedHostsPass(String url) {
        assertThat(hosts.check(url)).hasToString(url);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://tms.example.other.example/",
                "https://mytms.example/",
                "https://myhooks.example/",
                "http://eu.hooks.example/",
                "http://127.0.0.1.other.example/",
                "https://other.example/tms.example",
                "https://other.example#@tms.example",
                "http://192.0.2.1/"
            })
    void thoseThatOnlyLookLikeThemDoNot(String url) {
        assertThatThrownBy(() -> hosts.check(url))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(AllowedHosts.SETTING);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tms.example",
                "ftp://tms.example/",
                "https://tms.example@other.example/",
                "https://tms.example:99999/",
                "https://tms.example/a b",
                ""
            })
    void aMalformedAddressIsToldWhatOneLooksLike(String url) {
        assertThatThrownBy(() -> hosts.check(url)).isInstanceOf(BadInput.class).hasMessageContaining("must be like");
    }

    @Test
    void withoutAListNothingPassesAndAMistypedListStopsTheGateway() {
        assertThatThrownBy(() -> new AllowedHosts(List.of()).check("http://localhost/"))
                .isInstanceOf(BadInput.class);
        assertThatThrownBy(() -> new AllowedHosts(List.of("https://tms.example")))
                .hasMessageContaining("must be like tms.example.com");
    }
}
