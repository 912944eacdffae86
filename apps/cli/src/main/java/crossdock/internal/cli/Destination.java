package crossdock.internal.cli;

import static java.util.Objects.requireNonNull;

import crossdock.internal.cli.stack.Failure;
import crossdock.internal.json.BadInput;
import crossdock.internal.model.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a result goes. */
final class Destination {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the result to this file, not to standard output.")
    private @Nullable Path file;

    /** Fails before the work is done if the result could not be kept, or would replace an input. */
    void check(String... inputs) throws IOException {
        check("--out", file, inputs);
    }

    /** For a file that its user goes on to fill in. */
    void checkNew() throws IOException {
        check();
        if (file != null && Files.isRegularFile(file) && Files.size(file) > 0) {
            throw new BadInput(
                    "--out " + file + " exists, and may hold your own data. Remove it, or name another file");
        }
    }

    static void check(String option, @Nullable Path file, String... inputs) throws IOException {
        if (file == null) {
            return;
        }
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)
                || folder == null
                || !Files.isDirectory(folder)
                || !Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new BadInput(option + " " + file + " is not a file that can be written, in a folder that exists");
        }
        for (String input : inputs) {
            if (Files.isRegularFile(file) && Files.exists(Path.of(input)) && Files.isSameFile(file, Path.of(input))) {
                throw new BadInput(option + " " + file + " would overwrite the input");
            }
        }
    }

    /** The format that the file's ending implies, or else the first of those that the command can write. */
    Format format(Format... offered) {
        Format format = Optional.ofNullable(file).flatMap(Format::impliedBy).orElse(offered[0]);
        if (!List.of(offered).contains(format)) {
            requireNonNull(command)
                    .commandLine()
                    .getErr()
                    .printf(
                            "%s gets %s, whatever its ending: this command writes no %s.%n",
                            file, Words.of(offered[0]), Words.of(format));
            return offered[0];
        }
        return format;
    }

    boolean isTerminal() {
        return file == null && Boolean.getBoolean("crossdock.terminal.out");
    }

    void write(byte[] result) throws IOException {
        if (file != null) {
            Files.write(file, result);
            return;
        }
        System.out.write(result);
        checkWritten(System.out.checkError());
    }

    void write(String result, PrintWriter out) throws IOException {
        if (file != null) {
            Files.writeString(file, result);
            return;
        }
        out.print(result);
        checkWritten(out.checkError());
    }

    private static void checkWritten(boolean failed) {
        if (failed) {
            throw new Failure("could not write all of the result to standard output");
        }
    }
}
