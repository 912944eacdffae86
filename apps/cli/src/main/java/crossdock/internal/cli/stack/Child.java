package crossdock.internal.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One JVM of the stack, with its log. */
final class Child {
    private static final int LOG_LINES_SHOWN = 15;

    private final String name;
    private final Path log;
    private final ProcessBuilder builder;
    private @Nullable Process process;

    /** A yielding child gets the cores only as far as the others leave them. */
    Child(
            String name,
            DataFolder data,
            boolean yielding,
            List<String> options,
            String classPath,
            String... mainAndArguments) {
        this.name = name;
        log = data.logs().resolve(name + ".log");
        // Ctrl-C reaches the whole process group. Children ignore it, so that the broker can be the last to stop.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "trap '' INT; exec \"$@\"", "sh"));
        if (yielding) {
            command.addAll(List.of("nice", "-n", "19"));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-XX:+UseSerialGC",
                "-Xms32m",
                "-XX:+ExitOnOutOfMemoryError",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + data.scratch()));
        command.addAll(options);
        command.addAll(List.of("-cp", classPath, Tether.class.getName()));
        command.addAll(List.of(mainAndArguments));
        builder = new ProcessBuilder(command)
                .directory(data.scratch().toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        // The C allocator otherwise keeps an arena, and its memory, for nearly every thread.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
    }

    String name() {
        return name;
    }

    void start() throws IOException {
        process = builder.start();
    }

    boolean hasDied() {
        return process != null && !process.isAlive();
    }

    /** That it stopped, and where to find out why. */
    String obituary() {
        return name + " stopped with exit code " + requireNonNull(process).exitValue() + ". Its log is " + log;
    }

    String endOfLog() {
        try {
            List<String> lines = new String(Files.readAllBytes(log), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("\t"))
                    .toList();
            return String.join("\n", lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size()));
        } catch (IOException unreadable) {
            return "The log of " + name + " cannot be read: " + unreadable.getMessage();
        }
    }

    /** Asks them all to stop, and kills those that have not in time. */
    static void stopAll(List<Child> children) {
        List<Process> processes = children.stream()
                .flatMap(child -> Stream.ofNullable(child.process))
                .toList();
        processes.forEach(Process::destroy);
        processes.stream()
                .map(process -> process.onExit()
                        .completeOnTimeout(process, Tether.SHUTDOWN_TIME.toMillis(), TimeUnit.MILLISECONDS))
                .toList()
                .forEach(exit -> exit.join().destroyForcibly().onExit().join());
    }
}
