package crossdock.internal.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the archive, imports point downward only, and nothing offers a Java class to program against. */
@SecondLane
class ArchitectureIT {
    private static final String INTERNAL = "crossdock.internal.";
    private static final List<JarFile> JARS = new ArrayList<>();

    private static JavaClasses shipped;

    @BeforeAll
    static void importJars() throws IOException {
        for (Path path : files("lib")) {
            // What Quarkus generates lies in a folder of that name.
            if (path.toString().endsWith(".jar") && !path.getParent().endsWith("quarkus") && isOurs(path)) {
                JARS.add(new JarFile(path.toFile()));
            }
        }
        shipped = new ClassFileImporter().importJars(JARS);
    }

    @AfterAll
    static void closeJars() throws IOException {
        for (JarFile jar : JARS) {
            jar.close();
        }
    }

    /** By its name or by its classes, so that a change of either hides nothing. */
    private static boolean isOurs(Path path) throws IOException {
        try (JarFile jar = new JarFile(path.toFile())) {
            return path.getFileName().toString().startsWith("crossdock")
                    || jar.stream().anyMatch(entry -> entry.getName().startsWith("crossdock/"));
        }
    }

    private static List<Path> files(String folder) throws IOException {
        try (Stream<Path> tree = Files.walk(Archive.HOME.resolve(folder))) {
            return tree.toList();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "model, '', ''",
        "planning, model, ''",
        "generators, model, ''",
        "solver, model planning, com.google.ortools com.google.protobuf",
        "live, model planning, ''",
        "simulation, model planning solver live, ''",
        "json, model planning live, com.fasterxml.jackson org.apache.commons.text",
        "files, model live json, com.fasterxml org.apache.commons org.dhatim.fastexcel javax.xml.stream io.xlate.edi",
        "board, model live json, com.fasterxml.jackson",
        "kafka, '', org.apache.kafka",
        "http, json, SERVICE io.netty",
        "worker, model planning generators solver live json, SERVICE",
        "scheduler, model solver live json worker, jakarta com.fasterxml.jackson",
        "assignment, model solver live json worker, jakarta com.fasterxml.jackson",
        "integrated, model solver live simulation json worker, SERVICE",
        "gateway, model planning generators live json files board kafka http, SERVICE org.rocksdb net.jpountz org.jboss.resteasy com.nimbusds com.standardwebhooks javax.net.ssl io.github.bucket4j com.github.benmanes org.apache.commons.csv",
        "cli, model planning generators solver live simulation json files board kafka, picocli kafka org.apache.kafka com.fasterxml.jackson"
    })
    void aModuleUsesOnlyWhatLiesBelowIt(String module, String modules, String libraries) {
        String service =
                "jakarta io.quarkus io.vertx io.smallrye io.micrometer org.eclipse.microprofile org.jboss.logging org.apache.kafka com.fasterxml.jackson";
        String[] allowed = Stream.concat(
                        Stream.of((module + " " + modules).split(" ")).map(name -> INTERNAL + name),
                        Stream.of(("java org.jspecify " + libraries.replace("SERVICE", service)).split(" ")))
                .map(name -> name + "..")
                .toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("crossdock.internal." + module + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed)
                .check(shipped);
    }

    @Test
    void everyShippedClassIsInternalAndInAModuleWhoseImportsAreChecked() throws NoSuchMethodException {
        String[] rows = getClass()
                .getDeclaredMethod("aModuleUsesOnlyWhatLiesBelowIt", String.class, String.class, String.class)
                .getAnnotation(CsvSource.class)
                .value();
        classes()
                .should()
                .resideInAnyPackage(Stream.of(rows)
                        .map(row -> INTERNAL + row.split(",")[0] + "..")
                        .toArray(String[]::new))
                .check(shipped);
    }

    @Test
    void everyShippedPackageIsNullMarked() {
        assertThat(shipped.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .filteredOn(each -> !each.isAnnotatedWith(NullMarked.class))
                .extracting(JavaPackage::getName)
                .as("packages whose package-info.java is missing or lacks @NullMarked")
                .isEmpty();
    }

    @Test
    void noJarOfOursDeclaresAModuleOrAService() {
        assertThat(JARS).isNotEmpty().allSatisfy(jar -> {
            assertThat(jar.stream().map(JarEntry::getName))
                    .as(jar.getName())
                    .noneMatch(name -> name.endsWith("module-info.class") || name.startsWith("META-INF/services/"));
            assertThat(jar.getManifest().getMainAttributes().keySet())
                    .as(jar.getName())
                    .extracting(Object::toString)
                    .doesNotContain("Automatic-Module-Name", "Export-Package");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs", "examples", "deploy"})
    void nothingThatAUserReadsOrCopiesNamesAClassOrAnArtifactOfOurs(String place) throws IOException {
        assertThat(files(place))
                .filteredOn(Files::isRegularFile)
                .isNotEmpty()
                .allSatisfy(file -> assertThat(
                                Pattern.compile("crossdock\\.internal(\\.[a-z]\\w*)*\\.[A-Z*]\\w*|<groupId>crossdock<")
                                        .matcher(Files.readString(file, ISO_8859_1))
                                        .results()
                                        .map(MatchResult::group))
                        .as(file.toString())
                        .isEmpty());
    }

    @Test
    void theGatewayShipsWithoutOrTools() throws IOException {
        Predicate<Path> orTools = path -> path.getFileName().toString().contains("ortools");
        assertThat(files("lib/gateway")).noneMatch(orTools);
        assertThat(files("lib/integrated-service")).anyMatch(orTools);
    }
}
