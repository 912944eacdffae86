package crossdock.internal.cli;

import crossdock.internal.json.BadInput;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the gateway is. */
final class GatewayOptions {
    @Option(names = "--port", paramLabel = "N", description = "The port of a gateway on this machine. Default: 8080.")
    private int port = StackOptions.DEFAULT_PORT;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "The address of a gateway elsewhere, in place of --port.")
    private @Nullable String url;

    GatewayClient client() {
        return new GatewayClient(
                url != null
                        ? baseAddress(url)
                        : URI.create("http://127.0.0.1:" + BaseCommand.inRange("--port", port, 1, 65_535)));
    }

    private static URI baseAddress(String url) {
        BadInput malformed = new BadInput("--url must be like http://host:8080, with no route, but is " + url);
        try {
            URI address = new URI(url);
            if (address.getHost() == null || !url.matches("https?://.*") || url.contains("/api/v1")) {
                throw malformed;
            }
            return address;
        } catch (URISyntaxException unreadable) {
            throw malformed;
        }
    }
}
