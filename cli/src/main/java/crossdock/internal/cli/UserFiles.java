package crossdock.internal.cli;

import crossdock.internal.formats.BadInput;
import crossdock.internal.formats.Json;
import crossdock.internal.formats.ProblemJson;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Function;

/** Reads the files that a user names, and puts the file's name before every fault. */
final class UserFiles {
    private static final String STANDARD_INPUT = "-";

    private UserFiles() {}

    static Problem problem(String name) {
        return read(name, bytes -> ProblemJson.readFile(Json.parse(bytes)));
    }

    static <T> T read(String name, Function<byte[], T> reader) {
        boolean piped = name.equals(STANDARD_INPUT);
        try (InputStream input = piped ? System.in : Files.newInputStream(Path.of(name))) {
            byte[] bytes = input.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw new BadInput("it is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
            }
            return reader.apply(bytes);
        } catch (IOException unreadable) {
            throw new BadInput(
                    unreadable instanceof FileSystemException
                            ? describe(unreadable)
                            : name + ": " + unreadable.getMessage());
        } catch (InvalidPathException unnamable) {
            throw new BadInput(name + ": this name cannot be opened in the current locale. Set LC_ALL=C.UTF-8");
        } catch (BadInput bad) {
            throw bad.within(piped ? "standard input" : name);
        }
    }

    /** For its most common file errors, Java's message is the path alone. */
    static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return failure.getMessage() + ": a file is in the way";
        }
        return failure.getMessage() + (failure instanceof AccessDeniedException ? ": permission denied" : "");
    }
}
