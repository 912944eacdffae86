package crossdock.internal.cli;

import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.TokenJson;
import crossdock.internal.json.tokens.AccessToken;
import crossdock.internal.model.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Opens the files that a user names. */
final class UserFiles {
    private static final String STANDARD_INPUT = "-";

    private UserFiles() {}

    static List<Upload> open(List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new BadInput(name + ": it is given twice");
            }
        }
        return names.stream().map(UserFiles::open).toList();
    }

    static Upload open(String name) {
        boolean piped = name.equals(STANDARD_INPUT);
        try (InputStream input = piped ? System.in : Files.newInputStream(Path.of(name))) {
            Upload file = new Upload(piped ? "standard input" : name, input.readNBytes(Limits.FILE_BYTES + 1));
            if (file.bytes().length > Limits.FILE_BYTES) {
                throw file.fault("it is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MiB");
            }
            return file;
        } catch (IOException unreadable) {
            throw new BadInput(
                    unreadable instanceof FileSystemException
                            ? describe(unreadable)
                            : name + ": " + unreadable.getMessage());
        } catch (InvalidPathException unnamable) {
            throw new BadInput(name + ": this name cannot be opened in the current locale. Set LC_ALL=C.UTF-8");
        }
    }

    static List<AccessToken> tokens(Path file) {
        return open(file.toString()).read(TokenJson::read);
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
