package crossdock.internal.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The page's scripts and styles by name, the libraries' included. They run as they are, with no build step. */
public final class BoardFiles {
    private static final String WEBJARS = "/META-INF/resources/webjars/";
    private static final Map<String, String> LIBRARIES = Map.of(
            "preact.js", WEBJARS + "preact/10.27.2/dist/preact.module.js",
            "preact-hooks.js", WEBJARS + "preact/10.27.2/hooks/dist/hooks.module.js",
            "uplot.js", WEBJARS + "uplot/1.6.30/dist/uPlot.esm.js",
            "uplot.css", WEBJARS + "uplot/1.6.30/dist/uPlot.min.css");

    /** A library's file, by the name under which scripts import it. */
    static final Map<String, String> PACKAGES = Collections.unmodifiableMap(
            new TreeMap<>(Map.of("preact", "preact.js", "preact/hooks", "preact-hooks.js", "uplot", "uplot.js")));

    static final List<String> STYLES = List.of(
            "uplot.css",
            "base.css",
            "page.css",
            "forms.css",
            "timeline.css",
            "strips.css",
            "floor.css",
            "panels.css",
            "freight.css",
            "comparison.css",
            "results.css",
            "upload.css",
            "settings.css",
            "yard.css",
            "print.css");

    private BoardFiles() {}

    public static Optional<String> find(String name) {
        if (!name.matches("[a-z-]+\\.(js|css|svg)")) {
            return Optional.empty();
        }
        try (InputStream file = BoardFiles.class.getResourceAsStream(LIBRARIES.getOrDefault(name, name))) {
            return file == null ? Optional.empty() : Optional.of(new String(file.readAllBytes(), UTF_8));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static String read(String name) {
        return find(name).orElseThrow(() -> new IllegalStateException("the board has no file " + name));
    }
}
