package crossdock.internal.cli.stack;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** Hands out loopback ports, each once. */
final class Ports {
    static final String HOST = "127.0.0.1";

    private final Set<Integer> taken = new HashSet<>();
    private final Random random = new Random();

    /** The port that an option names; 0 means any. */
    int exactly(int port, String option) {
        if (port == 0) {
            return any();
        }
        Optional<String> obstacle = claim(port);
        if (obstacle.isPresent()) {
            throw new Failure(
                    "port %s cannot be used: %s. Stop the program that has it, perhaps another Crossdock, or choose a port with %s"
                            .formatted(port, obstacle.get(), option));
        }
        return port;
    }

    int preferably(int port) {
        return port <= 65_535 && claim(port).isEmpty() ? port : any();
    }

    /** From below the ports that outgoing connections get, so that none takes it before its owner has started. */
    int any() {
        return random.ints(1_000, 20_000, 32_000)
                .filter(port -> claim(port).isEmpty())
                .findFirst()
                .orElseThrow(() -> new Failure("found no free port on " + HOST));
    }

    @SuppressWarnings("AddressSelection") // The host is an address, not a name.
    private Optional<String> claim(int port) {
        if (!taken.add(port)) {
            return Optional.of("it is in use by another part of the stack");
        }
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(HOST, port));
            return Optional.empty();
        } catch (IOException refused) {
            return Optional.of(String.valueOf(refused.getMessage()).toLowerCase(Locale.ROOT));
        }
    }
}
