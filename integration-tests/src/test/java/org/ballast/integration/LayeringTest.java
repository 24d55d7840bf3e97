package org.ballast.integration;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayeringTest {
    /** A module may import from the rows above its own, and from no other module of its own row. */
    private static final List<List<String>> ROWS = List.of(
            List.of("engine"),
            List.of("formats"),
            List.of("messaging"),
            List.of("generator", "projector", "optimizer", "reporter"),
            List.of("standalone"),
            List.of("cli"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.ballast");

    private static String in(String module) {
        return "org.ballast." + module + "..";
    }

    @Test
    void eachModuleImportsOnlyFromTheRowsAboveIt() {
        List<String> above = new ArrayList<>();
        for (List<String> row : ROWS) {
            for (String module : row) {
                String[] allowed = Stream.concat(above.stream(), Stream.of(module))
                        .map(LayeringTest::in)
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage(in(module))
                        .should()
                        .dependOnClassesThat(resideInAPackage("org.ballast..").and(resideOutsideOfPackages(allowed)))
                        .check(PRODUCT);
            }
            above.addAll(row);
        }
        classes()
                .should()
                .resideInAnyPackage(above.stream().map(LayeringTest::in).toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void theEngineUsesNoInputOutputOrFramework() {
        classes()
                .that()
                .resideInAPackage(in("engine"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        in("engine"),
                        "java.lang..",
                        "java.math..",
                        "java.text..",
                        "java.time..",
                        "java.util..",
                        "org.apache.commons.math3..",
                        "org.apache.commons.rng..",
                        "org.ojalgo..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theCommandLineLoadsNeitherQuarkusNorKafka() {
        noClasses()
                .that()
                .resideInAPackage(in("cli"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "org.apache.kafka..", in("messaging"), in("standalone"))
                .check(PRODUCT);
    }

    @Test
    void noServiceOpensAPathOrAnAddress() {
        noClasses()
                .that()
                .resideInAnyPackage(in("messaging"), in("generator"), in("projector"), in("optimizer"), in("reporter"))
                .should()
                .dependOnClassesThat()
                // A URI only parses. Opening one takes a URL, a socket or a client.
                .haveNameMatching("java\\.(nio\\.file\\..*|net\\.(?!URI$|URISyntaxException$).*|io\\.File.*)")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.ballast.(**)").should().beFreeOfCycles().check(PRODUCT);
    }
}
