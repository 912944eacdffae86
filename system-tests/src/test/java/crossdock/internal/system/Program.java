package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process under test, with all that it has printed. Closing it kills it and everything that it started. */
final class Program implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofMinutes(3);
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** For the services of a test, which start often and are not there to be fast. It saves a third of each start. */
    static final String QUICK_START =
            "-XX:TieredStopAtLevel=1 -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote ";

    final Process process;
    private final StringBuffer output = new StringBuffer();
    private final CompletableFuture<Void> reading;

    Program(List<String> command) {
        this(builder(command));
    }

    Program(ProcessBuilder builder) {
        try {
            process = builder.redirectErrorStream(true).start();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        reading = CompletableFuture.runAsync(
                () -> process.inputReader(UTF_8).lines().forEach(line -> output.append(line + "\n")),
                task -> new Thread(task).start());
    }

    static Program crossdock(String... arguments) {
        return new Program(launcher(arguments));
    }

    /** A command that starts the services. */
    static Program stack(String... arguments) {
        ProcessBuilder builder = launcher(arguments);
        builder.environment().put("JAVA_TOOL_OPTIONS", QUICK_START);
        builder.environment().put("CROSSDOCK_SOLVER_WARM_UP", "1ms");
        builder.environment().put("CROSSDOCK_HTTP_ORIGINS", "http://" + Browsers.PLAIN_HOST);
        return new Program(builder);
    }

    private static ProcessBuilder launcher(String... arguments) {
        return builder(Stream.concat(Stream.of(Archive.HOME.resolve("crossdock").toString()), Stream.of(arguments))
                .toList());
    }

    private static ProcessBuilder builder(List<String> command) {
        return new ProcessBuilder(command).directory(new File(System.getProperty("java.io.tmpdir")));
    }

    /** Runs a command that must succeed, and returns what it printed. */
    static String run(String... arguments) {
        return crossdock(arguments).result();
    }

    /** Waits for it to succeed, and returns what it printed. */
    String result() {
        try (Program program = this) {
            assertThat(program.awaitExit()).as(output()).isZero();
            return output();
        }
    }

    String output() {
        return output.toString();
    }

    void awaitOutput(String text) {
        await().atMost(PATIENCE).until(() -> output().contains(text) || reading.isDone());
        assertThat(output()).contains(text);
    }

    int awaitExit() {
        reading.orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        return process.onExit().join().exitValue();
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        await().atMost(PATIENCE).until(() -> all.stream().noneMatch(Program::isRunning));
    }

    /** An orphan that has ended stays in the process table until someone reaps it, but has no command any more. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
