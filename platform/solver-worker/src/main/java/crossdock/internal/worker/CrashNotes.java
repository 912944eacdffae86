package crossdock.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Keeps one site from crashing the service again and again: native code takes the whole process with it, and the gateway
 * repeats a round that got no answer. Each solve leaves a file while it runs, and those found at a start name the suspects.
 */
final class CrashNotes implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(CrashNotes.class);
    private static final Duration MEMORY = Duration.ofHours(1);
    private static final Duration REFUSAL = Duration.ofMinutes(15);

    /** The second may be bad luck, as a kill from outside looks like a crash. */
    private static final int DEATHS_TO_REFUSE = 3;

    /** CP-SAT winds down on its own threads after a solve has returned. */
    private static final Executor AFTER_WINDING_DOWN = CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS);

    private static final String RUNNING = "running-";
    private static final Pattern DIED = Pattern.compile("died-(\\d{1,18})-.*");

    enum Treatment {
        USUAL,
        SEARCH_ONLY,
        REFUSED
    }

    private final Path folder;
    private final Map<String, NavigableSet<Instant>> deaths = new HashMap<>();
    private final Set<Path> running = ConcurrentHashMap.newKeySet();

    CrashNotes(Path folder, Instant now) throws IOException {
        this.folder = Files.createDirectories(folder);
        List<Path> notes;
        try (Stream<Path> files = Files.list(folder)) {
            notes = files.toList();
        }
        for (Path note : notes) {
            String name = note.getFileName().toString();
            Matcher died = DIED.matcher(name);
            if (name.startsWith(RUNNING)) {
                String siteId =
                        recall(Files.move(note, folder.resolve("died-" + now.toEpochMilli() + "-" + name)), now);
                LOG.warnf("This service died while it solved site %s, which gets no CP-SAT for an hour", siteId);
            } else if (died.matches()) {
                Instant when = Instant.ofEpochMilli(Long.parseLong(died.group(1)));
                if (when.plus(MEMORY).isAfter(now)) {
                    recall(note, when);
                } else {
                    Files.delete(note);
                }
            }
        }
    }

    private String recall(Path note, Instant when) throws IOException {
        String siteId = new String(Files.readAllBytes(note), UTF_8);
        deaths.computeIfAbsent(siteId, id -> new TreeSet<>()).add(when);
        return siteId;
    }

    Treatment treatmentOf(String siteId, Instant now) {
        NavigableSet<Instant> recent =
                deaths.getOrDefault(siteId, Collections.emptyNavigableSet()).tailSet(now.minus(MEMORY), false);
        if (recent.isEmpty()) {
            return Treatment.USUAL;
        }
        return recent.size() >= DEATHS_TO_REFUSE && recent.last().plus(REFUSAL).isAfter(now)
                ? Treatment.REFUSED
                : Treatment.SEARCH_ONLY;
    }

    long suspects(Instant now) {
        return deaths.keySet().stream()
                .filter(siteId -> treatmentOf(siteId, now) != Treatment.USUAL)
                .count();
    }

    /** A full disk, or a cleaner of temporary files, must not stop the planning. */
    <T> T during(String siteId, Supplier<T> solve) {
        Path note = folder.resolve(RUNNING + UUID.randomUUID());
        running.add(note);
        try {
            Files.createDirectories(folder);
            Files.writeString(note, siteId);
        } catch (IOException unwritable) {
            LOG.warnf("A crash would go unnoticed, as %s cannot be written: %s", note, unwritable);
        }
        try {
            return solve.get();
        } finally {
            AFTER_WINDING_DOWN.execute(() -> remove(note));
        }
    }

    private void remove(Path note) {
        try {
            Files.deleteIfExists(note);
            running.remove(note);
        } catch (IOException stuck) {
            LOG.warnf("Could not remove %s: %s", note, stuck);
        }
    }

    @Override
    public void close() {
        running.forEach(this::remove);
    }
}
