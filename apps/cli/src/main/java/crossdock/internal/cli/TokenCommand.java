package crossdock.internal.cli;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.cli.stack.Failure;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.TokenJson;
import crossdock.internal.json.tokens.AccessToken;
import crossdock.internal.json.tokens.Caller;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.model.Words;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "token",
        description = "Adds, lists and removes the gateway's access tokens.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {TokenCommand.Add.class, TokenCommand.Show.class, TokenCommand.Remove.class})
final class TokenCommand {
    /** What each of them does with the file. */
    abstract static class OnFile extends BaseCommand {
        @Option(names = "--file", paramLabel = "FILE", description = "The file of hashed tokens. Default: tokens.json.")
        Path file = Path.of("tokens.json");

        List<AccessToken> read() {
            return UserFiles.tokens(file);
        }

        /** A gateway may read the file at any moment, and two commands may change it at once. */
        void change(UnaryOperator<List<AccessToken>> edit) throws IOException {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(target.getFileName() + ".new");
            try {
                Files.createFile(draft);
            } catch (FileAlreadyExistsException busy) {
                throw new Failure("another command is changing " + file + ". If none is, remove " + draft);
            }
            try {
                List<AccessToken> tokens = edit.apply(Files.exists(target) ? read() : List.of());
                Files.writeString(draft, Json.pretty(TokenJson.write(tokens)));
                if (Files.exists(target)) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException | RuntimeException failure) {
                Files.delete(draft);
                throw failure;
            }
        }
    }

    @Command(name = "add", description = "Prints a new token, once, and adds its hash to the file.")
    static final class Add extends OnFile {
        @Parameters(paramLabel = "NAME", description = "Whose it is. Changes are recorded under this name.")
        private String name = "";

        @Option(
                names = "--role",
                required = true,
                paramLabel = "ROLE",
                description = "viewer, dispatcher, admin or carrier.")
        private String role = "";

        @Option(
                names = "--carrier",
                paramLabel = "NAME",
                description = "For that role: the carrier, as its trucks name it. Default: the token's name.")
        private @Nullable String carrier;

        @Option(names = "--site", paramLabel = "ID", description = "A site that it is for. Repeat it for more.")
        private List<String> sites = new ArrayList<>();

        @Option(names = "--all-sites", description = "It is for every site, and for the metrics.")
        private boolean allSites;

        @Option(names = "--days", paramLabel = "N", description = "It expires after this many days. Default: never.")
        private @Nullable Integer days;

        @Override
        public Integer call() throws IOException {
            if (allSites != sites.isEmpty()) {
                throw new BadInput("give either --site or --all-sites");
            }
            Role granted = checked("--role", role, word -> word.choice(Role.class));
            if (carrier != null && granted != Role.CARRIER) {
                throw new BadInput("--carrier goes with --role carrier");
            }
            Caller holder = new Caller(
                    checked("NAME", name, Field::id),
                    granted,
                    allSites
                            ? List.of(Caller.EVERY_SITE)
                            : sites.stream()
                                    .map(site -> checked("--site", site, Field::id))
                                    .distinct()
                                    .toList(),
                    granted == Role.CARRIER
                            ? checked("--carrier", requireNonNullElse(carrier, name), Field::id)
                            : null);
            Instant expires = days == null
                    ? null
                    : Instant.now()
                            .truncatedTo(ChronoUnit.SECONDS)
                            .plus(Duration.ofDays(inRange("--days", days, 1, 3_650)));
            String secret = AccessToken.newSecret();
            change(tokens -> {
                if (tokens.stream().anyMatch(token -> token.holder().name().equals(holder.name()))) {
                    throw new BadInput(file + " already has a token for " + Field.quoted(holder.name())
                            + ". Remove that one, or choose another name");
                }
                return Stream.concat(
                                tokens.stream(), Stream.of(new AccessToken(holder, AccessToken.hash(secret), expires)))
                        .toList();
            });
            out().println(secret);
            err().println("Keep this token now: " + file + " has only its hash.");
            return Crossdock.DONE;
        }

        private static <T> T checked(String option, String text, Function<Field, T> reader) {
            try {
                return reader.apply(Field.ofText(text));
            } catch (BadInput bad) {
                throw bad.within(option);
            }
        }
    }

    @Command(name = "list", description = "Shows who has a token.")
    static final class Show extends OnFile {
        @Override
        public Integer call() {
            for (AccessToken token : read()) {
                Caller holder = token.holder();
                out().println("%s: %s at %s%s"
                        .formatted(
                                holder.name(),
                                Words.of(holder.role()) + (holder.carrier() == null ? "" : " " + holder.carrier()),
                                holder.reaches(Caller.EVERY_SITE) ? "all sites" : String.join(", ", holder.sites()),
                                token.expires() == null
                                        ? ""
                                        : (token.hasExpired(Instant.now()) ? ", expired " : ", until ")
                                                + token.expires()));
            }
            return Crossdock.DONE;
        }
    }

    @Command(name = "remove", description = "Removes a token. A gateway notices within a second or two.")
    static final class Remove extends OnFile {
        @Parameters(paramLabel = "NAME", description = "Whose it is.")
        private String name = "";

        @Override
        public Integer call() throws IOException {
            change(tokens -> {
                List<AccessToken> kept = tokens.stream()
                        .filter(token -> !token.holder().name().equals(name.strip()))
                        .toList();
                if (kept.size() == tokens.size()) {
                    throw new BadInput(file + " has no token for " + Field.quoted(name));
                }
                return kept;
            });
            err().println("Removed the token of " + name + ".");
            return Crossdock.DONE;
        }
    }
}
