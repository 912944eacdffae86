package crossdock.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExposureTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            127.0.0.1, 127.0.0.1:8080,         ,                           none
            127.0.0.1, LocalHost:8080,         http://localhost:8080,      none
            ::1,       [::1]:8080,             http://[::1]:8080,          none
            127.0.0.1, dock.example,           https://dock.example,       none
            127.0.0.1, 127.0.0.1:8080,         https://dock.example,       none
            127.0.0.1, rebound.example:8080,   http://rebound.example:8080, Host
            127.0.0.1, 127.0.0.1.evil.example, ,                           Host
            127.0.0.1, '',                     ,                           Host
            127.0.0.1, 127.0.0.1:8080,         http://127.0.0.1:3000,      Origin
            127.0.0.1, 127.0.0.1:8080,         null,                       Origin
            127.0.0.1, 127.0.0.1:8080,         https://dock.example.evil,  Origin
            127.0.0.1, 10.1.2.3:8080,          ,                           Host
            0.0.0.0,   10.1.2.3:8080,          ,                           none
            0.0.0.0,   rebound.example,        ,                           Host
            0.0.0.0,   dock.example,           https://evil.example,       Origin
            """)
    void refusesWhatIsForeign(String bound, String host, String origin, String refused) {
        Exposure exposure = new Exposure(bound, Optional.of(List.of(" https://Dock.example/")));
        assertThat(exposure.objection(host, origin)
                        .map(reason -> reason.split(" ")[1])
                        .orElse("none"))
                .isEqualTo(refused);
    }

    @Test
    void beyondLoopbackAnyNameWillDoUntilSomeAreListed() {
        Exposure exposure = new Exposure("0.0.0.0", Optional.empty());
        assertThat(exposure.objection("gateway.crossdock.svc", "https://gateway.crossdock.svc"))
                .isEmpty();
        assertThat(exposure.objection("gateway.crossdock.svc", "https://evil.example"))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "dock.example", "https://*.example", "https://dock.example/board"})
    void namesAnOriginThatCouldNeverMatch(String origin) {
        assertThatThrownBy(() -> new Exposure("0.0.0.0", Optional.of(List.of(origin))))
                .hasMessageContainingAll("crossdock.http.origins", origin);
    }
}
