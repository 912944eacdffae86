package crossdock.internal.gateway.api;

import crossdock.internal.files.Import;
import crossdock.internal.files.Sources;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Hints;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Reads uploaded files, two at a time, because a workbook takes many times its size in memory. */
@Singleton
final class Imports {
    private final Sites sites;
    private final BodyBudget budget;
    private final Semaphore turns = new Semaphore(2, true);

    Imports(Sites sites, BodyBudget budget) {
        this.sites = sites;
        this.budget = budget;
    }

    /** The query has the options of {@code crossdock send}. */
    static Reading reading(Hint.Venue venue, UriInfo request) {
        Map<String, List<String>> query = request.getQueryParameters();
        Reading reading = new Reading(Hints.read(venue, hint -> query.getOrDefault(hint.parameter(), List.of())));
        List<String> known = Stream.of(Hint.values()).map(Hint::parameter).toList();
        query.keySet().stream()
                .filter(name -> !known.contains(name))
                .forEach(name -> reading.note("These parameters are not known, and are ignored", Field.quoted(name)));
        return reading;
    }

    Sources sources(List<FileUpload> files, @Nullable FileUpload loads) throws IOException {
        if (files.isEmpty()) {
            throw new BadInput("the form has no file in a part named \"file\"");
        }
        budget.awaitTurnToParse(files.stream().mapToLong(FileUpload::size).sum() + (loads == null ? 0 : loads.size()));
        List<Upload> uploads = new ArrayList<>();
        for (FileUpload file : files) {
            uploads.add(upload(file));
        }
        return new Sources(uploads, loads == null ? null : upload(loads), null);
    }

    private static Upload upload(FileUpload part) throws IOException {
        return new Upload(Objects.toString(part.fileName(), part.name()), Files.readAllBytes(part.uploadedFile()));
    }

    Import read(Sources sources, @Nullable String siteId, Reading reading) throws InterruptedException {
        return inTurn(() -> Import.of(sources, siteId, sites, Instant.now(), reading));
    }

    <T> T inTurn(Supplier<T> reader) throws InterruptedException {
        turns.acquire();
        try {
            return reader.get();
        } finally {
            turns.release();
        }
    }
}
