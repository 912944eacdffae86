package crossdock.internal.cli.stack;

import crossdock.internal.kafka.DiskRoom;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** The folder that a stack keeps everything in. One stack at a time may use it. */
final class DataFolder implements AutoCloseable {
    private final Path root;
    private final boolean temporary;
    private final FileChannel lock;

    DataFolder(Path root, boolean temporary) throws IOException {
        this.root = root;
        this.temporary = temporary;
        Files.createDirectories(root);
        lock = FileChannel.open(root.resolve("crossdock.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new Failure("another Crossdock is using " + root + ". Stop it, or choose a folder with --data");
        }
        if (!Files.exists(kafka())) {
            delete(gatewayState());
        }
        delete(scratch());
        requireRoom();
        Files.createDirectories(scratch());
        Files.createDirectories(logs());
    }

    DiskRoom room() {
        return DiskRoom.of(root);
    }

    void requireRoom() {
        DiskRoom room = room();
        if (!room.isEnoughToStart()) {
            throw new Failure(room.complaint() + " Free some space, and start again");
        }
    }

    Path kafka() {
        return root.resolve("kafka");
    }

    /** The gateway's copy of its state in {@link #kafka}, which spares it reading all that again. */
    Path gatewayState() {
        return root.resolve("crossdock-state");
    }

    /** When the gateway last wrote to its copy, as it does all the while that it reads its state from Kafka. */
    long gatewayStateWritten() {
        return lastWritten(gatewayState().toFile());
    }

    private static long lastWritten(File file) {
        File[] inside = file.listFiles();
        return inside == null
                ? file.lastModified()
                : Stream.of(inside).mapToLong(DataFolder::lastWritten).max().orElse(0);
    }

    Path logs() {
        return root.resolve("logs");
    }

    /** Emptied on every start. The name is one that no folder of the user's will have. */
    Path scratch() {
        return root.resolve("crossdock-scratch");
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            delete(temporary ? root : scratch());
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> tree = Files.walk(folder)) {
                for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
