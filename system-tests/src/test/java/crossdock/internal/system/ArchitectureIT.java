package crossdock.internal.system;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imports point downward only, in the jars that ship. */
class ArchitectureIT {
    private static JavaClasses shipped;

    @BeforeAll
    static void importJars() throws IOException {
        List<JarFile> jars = new ArrayList<>();
        for (Path jar : files("lib").stream()
                .filter(path -> path.getFileName().toString().matches("crossdock.*\\.jar"))
                .toList()) {
            jars.add(new JarFile(jar.toFile()));
        }
        shipped = new ClassFileImporter().importJars(jars);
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
        "worker, model solver live json, SERVICE",
        "scheduler, model solver live json worker, jakarta com.fasterxml.jackson",
        "assignment, model solver live json worker, jakarta com.fasterxml.jackson",
        "integrated, model solver live json worker, jakarta com.fasterxml.jackson",
        "gateway, model planning generators live json files board kafka http, SERVICE org.jboss.resteasy com.nimbusds io.github.bucket4j com.github.benmanes org.apache.commons.csv org.apache.commons.statistics",
        "cli, model planning generators solver live simulation json files board kafka, picocli kafka org.apache.kafka com.fasterxml.jackson"
    })
    void aModuleUsesOnlyWhatLiesBelowIt(String module, String modules, String libraries) {
        String service =
                "jakarta io.quarkus io.vertx io.smallrye io.micrometer org.eclipse.microprofile org.jboss.logging org.apache.kafka com.fasterxml.jackson";
        String[] allowed = Stream.concat(
                        Stream.of((module + " " + modules).split(" ")).map(name -> "crossdock.internal." + name),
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
    void noClassIsPublicApi() {
        noClasses().should().resideOutsideOfPackage("crossdock.internal..").check(shipped);
    }

    @Test
    void theGatewayShipsWithoutOrTools() throws IOException {
        Predicate<Path> orTools = path -> path.getFileName().toString().contains("ortools");
        assertThat(files("lib/gateway")).noneMatch(orTools);
        assertThat(files("lib/integrated-service")).anyMatch(orTools);
    }
}
