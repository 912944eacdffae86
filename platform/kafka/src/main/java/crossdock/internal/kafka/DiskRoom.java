package crossdock.internal.kafka;

import java.io.File;
import java.nio.file.Path;

/** The room on the disk of a folder. Writing stops a little before it is full, so that Kafka can still close its files. */
public record DiskRoom(Path folder, long freeBytes) {
    private static final long RESERVE = 16 << 20;

    /** A folder that is not there yet counts as having room. */
    public static DiskRoom of(Path folder) {
        File file = folder.toFile();
        return new DiskRoom(folder, file.exists() ? file.getUsableSpace() : Long.MAX_VALUE);
    }

    public boolean isFull() {
        return freeBytes < RESERVE;
    }

    /** With a margin, so that a start does not fill it again at once. */
    public boolean isEnoughToStart() {
        return freeBytes >= 3 * RESERVE;
    }

    public String complaint() {
        return "The disk of %s is full: it has %d MiB free, and needs %d. Every accepted event is kept."
                .formatted(folder, freeBytes >> 20, (3 * RESERVE) >> 20);
    }
}
