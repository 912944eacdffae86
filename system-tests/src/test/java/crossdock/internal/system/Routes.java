package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAnnotation;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import crossdock.internal.files.input.Hint;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.ParseOptions;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The routes that are documented and those that ship, each as {@code get /sites/{id}/plan [strategy]}. */
final class Routes {
    private static final String PREFIX = "/api/v1";
    private static final String JAX_RS = "jakarta.ws.rs.";

    private Routes() {}

    static OpenAPI parse(String url) {
        ParseOptions options = new ParseOptions();
        options.setResolve(true);
        SwaggerParseResult result = new OpenAPIV3Parser().readLocation(url, null, options);
        assertThat(result.getMessages()).isEmpty();
        assertThat(result.isOpenapi31()).isTrue();
        return result.getOpenAPI();
    }

    static Set<String> documented(OpenAPI document) {
        Set<String> routes = new TreeSet<>();
        document.getPaths()
                .forEach((path, item) -> item.readOperationsMap()
                        .forEach((method, operation) ->
                                routes.add(name(method.name(), path) + " " + queries(document, item, operation))));
        return routes;
    }

    /** Each as {@code get /sites/{id} 404}. */
    static Set<String> answers(OpenAPI document) {
        Set<String> answers = new TreeSet<>();
        document.getPaths()
                .forEach((path, item) -> item.readOperationsMap()
                        .forEach((method, operation) -> operation
                                .getResponses()
                                .keySet()
                                .forEach(status -> answers.add(name(method.name(), path) + " " + status))));
        return answers;
    }

    private static List<String> queries(OpenAPI document, PathItem item, Operation operation) {
        return Stream.of(item.getParameters(), operation.getParameters())
                .filter(Objects::nonNull)
                .flatMap(Collection::stream)
                .map(each -> each.get$ref() == null
                        ? each
                        : document.getComponents()
                                .getParameters()
                                .get(each.get$ref().replaceAll(".*/", "")))
                .filter(each -> each.getIn().equals("query"))
                .map(Parameter::getName)
                .sorted()
                .toList();
    }

    static Set<String> shipped() throws IOException {
        Set<String> routes = new TreeSet<>();
        try (JarFile jar = gatewayJar()) {
            for (JavaClass resource : new ClassFileImporter().importJar(jar)) {
                for (JavaMethod method : resource.getMethods()) {
                    String path = ("/"
                                    + value(resource.getAnnotations(), "Path").orElse("") + "/"
                                    + value(method.getAnnotations(), "Path").orElse(""))
                            .replaceAll("/+", "/")
                            .replaceAll("/$", "");
                    Stream.of(PathItem.HttpMethod.values())
                            .filter(verb -> path.startsWith(PREFIX) && method.isAnnotatedWith(JAX_RS + verb))
                            .forEach(verb -> routes.add(
                                    name(verb.name(), path.substring(PREFIX.length())) + " " + queries(method)));
                }
            }
        }
        return routes;
    }

    private static List<String> queries(JavaMethod method) {
        // A route that takes the whole query reads from it the options for a file.
        Stream<String> hints =
                Stream.of(Hint.values()).filter(hint -> hint != Hint.SITE).map(Hint::parameter);
        return method.getParameters().stream()
                .flatMap(parameter -> parameter.getRawType().getName().equals(JAX_RS + "core.UriInfo")
                        ? hints
                        : value(parameter.getAnnotations(), "QueryParam").stream())
                .sorted()
                .toList();
    }

    /** The files that the gateway serves under the prefix. */
    static List<String> files() throws IOException {
        String folder = "META-INF/resources" + PREFIX + "/";
        try (JarFile jar = gatewayJar()) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(folder))
                    .map(entry -> entry.getName().substring(folder.length()))
                    .toList();
        }
    }

    private static JarFile gatewayJar() throws IOException {
        try (Stream<Path> jars = Files.list(Archive.HOME.resolve("lib/gateway/app"))) {
            return new JarFile(jars.findFirst().orElseThrow().toFile());
        }
    }

    private static Optional<String> value(Set<? extends JavaAnnotation<?>> annotations, String type) {
        return annotations.stream()
                .filter(annotation -> annotation.getRawType().getName().equals(JAX_RS + type))
                .map(annotation -> annotation.get("value").orElseThrow().toString())
                .findFirst();
    }

    private static String name(String method, String path) {
        return method.toLowerCase(Locale.ROOT) + " " + path;
    }
}
