package crossdock.internal.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One process of an installation, through all its lives. */
final class Node {
    static final List<String> QUICK_JAVA = Stream.concat(
                    Stream.of(Program.JAVA, "-XX:+UseSerialGC", "-Dcrossdock.solver.warm-up=0", "-Xms64m", "-Xmx512m"),
                    Stream.of(Program.QUICK_START.split(" ")))
            .toList();

    final String name;
    final int port;
    final ProcessBuilder builder;
    private final List<Program> lives = new ArrayList<>();

    Node(String name, int port, ProcessBuilder builder) {
        this.name = name;
        this.port = port;
        this.builder = builder;
    }

    /** A service of the archive, with all that it writes in this folder. */
    static Node service(String name, Path folder, String kafka, String... options) {
        int port = Ports.free();
        Path lib = Archive.HOME.resolve("lib");
        List<String> command = new ArrayList<>(name.equals("gateway") ? List.of() : List.of("nice", "-n", "19"));
        command.addAll(QUICK_JAVA);
        command.addAll(List.of(
                "-Djava.io.tmpdir=" + folder,
                "-Dcrossdock.native=" + lib.resolve("native"),
                "-Dquarkus.http.port=" + port,
                "-Dkafka.bootstrap.servers=" + kafka));
        command.addAll(List.of(options));
        command.addAll(List.of("-jar", lib.resolve(name + "/quarkus-run.jar").toString()));
        return new Node(name, port, new ProcessBuilder(command).directory(folder.toFile()));
    }

    String address() {
        return "http://127.0.0.1:" + port;
    }

    Path folder() {
        return builder.directory().toPath();
    }

    synchronized boolean isRunning() {
        return !lives.isEmpty() && program().process.isAlive();
    }

    synchronized Program program() {
        return lives.get(lives.size() - 1);
    }

    synchronized Node start() {
        if (!isRunning()) {
            builder.directory().mkdirs();
            lives.add(new Program(builder));
        }
        return this;
    }

    /** With SIGKILL. */
    synchronized void kill() {
        if (isRunning()) {
            program().close();
            program().awaitExit();
        }
    }

    synchronized String log() {
        return lives.stream().map(Program::output).collect(Collectors.joining());
    }

    /** For finding out why a test failed. */
    void keepLog(String owner) {
        try {
            Files.writeString(
                    Files.createDirectories(Path.of("target", "logs", owner)).resolve(name + "-" + port + ".log"),
                    log());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
