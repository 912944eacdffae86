package crossdock.internal.gateway;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.apache.kafka.common.utils.Utils;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;

/** The folder for the sites' state where none is configured. What an earlier process left there may be another cluster's. */
@Singleton
final class ScratchState {
    private static final Logger LOG = Logger.getLogger(ScratchState.class);

    private final Optional<Path> folder;

    ScratchState(Config config) {
        folder = config.getOptionalValue("crossdock.state-dir", String.class).isPresent()
                ? Optional.empty()
                : Optional.of(Path.of(
                        config.getValue("crossdock.scratch-state-dir", String.class),
                        config.getValue("quarkus.kafka-streams.application-id", String.class)));
    }

    /** Not while Kafka Streams has it locked, as when a second gateway is started on the same port by mistake. */
    @PreDestroy
    void clear() throws IOException {
        if (folder.isEmpty() || !Files.exists(folder.get())) {
            return;
        }
        try (FileChannel lock =
                FileChannel.open(folder.get().resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() != null) {
                Utils.delete(folder.get().toFile());
            }
        } catch (OverlappingFileLockException stillRunning) {
            LOG.debugf("Left %s to the next start, since Kafka Streams has not stopped", folder.get());
        }
    }
}
