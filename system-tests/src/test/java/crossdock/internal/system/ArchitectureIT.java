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
        "solver, model, com.google.ortools com.google.protobuf",
        "formats, model, com.fasterxml.jackson org.apache.commons.text",
        "exchange, model formats, com.fasterxml org.apache.commons org.dhatim.fastexcel javax.xml.stream io.xlate.edi",
        "state, model, ''",
        "simulation, model solver state, ''",
        "history, model formats, com.fasterxml.jackson org.apache.commons.csv org.apache.commons.statistics",
        "board, model formats, com.fasterxml.jackson",
        "topics, '', org.apache.kafka",
        "service, formats, SERVICE io.netty",
        "runtime, model solver formats, SERVICE",
        "scheduler, model solver formats runtime, jakarta com.fasterxml.jackson",
        "assignment, model solver formats runtime, jakarta com.fasterxml.jackson",
        "integrated, model solver formats runtime, jakarta com.fasterxml.jackson",
        "gateway, model state formats exchange history board topics service, SERVICE org.jboss.resteasy com.nimbusds io.github.bucket4j com.github.benmanes",
        "cli, model solver simulation formats exchange board topics, picocli kafka org.apache.kafka com.fasterxml.jackson"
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
