package crossdock.internal.kafka;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** How a command reaches Kafka. */
public final class Connection {
    private Connection() {}

    /** With the TLS and SASL settings that the services take from the same environment variables. */
    public static Map<String, Object> to(String bootstrapServers) {
        Map<String, Object> settings = new HashMap<>();
        System.getenv().forEach((name, value) -> {
            if (name.matches("KAFKA_(SECURITY|SASL|SSL)_.+")) {
                settings.put(
                        name.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value);
            }
        });
        settings.put("bootstrap.servers", bootstrapServers);
        return settings;
    }
}
