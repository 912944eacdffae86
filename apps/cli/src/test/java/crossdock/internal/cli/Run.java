package crossdock.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Json;
import java.io.PrintWriter;
import java.io.StringWriter;

/** A command that ran in this process. */
record Run(int code, String out, String err) {
    static Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        return new Run(
                Crossdock.run(new PrintWriter(out), new PrintWriter(err), arguments), out.toString(), err.toString());
    }

    JsonNode json() {
        assertThat(code).as(err).isZero();
        return Json.parse(out.getBytes(UTF_8));
    }
}
