package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The product keeps each of the {@link ArchitectureRules}, and a class that breaks one is caught. */
class LayeringTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.ballast");

    @TempDir
    private Path folder;

    static Stream<Named<ArchRule>> rules() {
        return Stream.of(
                named("layers", ArchitectureRules.LAYERS),
                named("cycles", ArchitectureRules.NO_CYCLES),
                named("engine", ArchitectureRules.ENGINE_HAS_NO_IO_OR_FRAMEWORK),
                named("cli", ArchitectureRules.CLI_LOADS_NO_QUARKUS_OR_KAFKA),
                named("paths", ArchitectureRules.SERVICES_OPEN_NO_PATH),
                named("addresses", ArchitectureRules.ONLY_THE_WEBHOOK_OPENS_AN_ADDRESS),
                named("webhook", ArchitectureRules.NO_CLASS_CALLS_THE_WEBHOOK),
                named("math", ArchitectureRules.NO_PROCESSOR_DEPENDENT_MATH));
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theProductKeeps(ArchRule rule) {
        rule.check(PRODUCT);
    }

    static Stream<Arguments> offences() {
        ArchRule addresses = ArchitectureRules.ONLY_THE_WEBHOOK_OPENS_AN_ADDRESS;
        ArchRule math = ArchitectureRules.NO_PROCESSOR_DEPENDENT_MATH;
        return Stream.of(
                arguments("engine", "org.ballast.formats.Fault fault;", ArchitectureRules.LAYERS),
                arguments("projector", "org.ballast.reporter.StudyStatus status;", ArchitectureRules.LAYERS),
                arguments("unlisted", "", ArchitectureRules.LAYERS),
                arguments("engine", "java.io.Reader reader;", ArchitectureRules.ENGINE_HAS_NO_IO_OR_FRAMEWORK),
                arguments("cli", "org.apache.kafka.common.Node node;", ArchitectureRules.CLI_LOADS_NO_QUARKUS_OR_KAFKA),
                arguments(
                        "reporter",
                        "Object path = java.nio.file.Path.of(\"a\");",
                        ArchitectureRules.SERVICES_OPEN_NO_PATH),
                arguments("optimizer", "java.io.RandomAccessFile file;", ArchitectureRules.SERVICES_OPEN_NO_PATH),
                arguments("reporter", "void f(io.vertx.core.Vertx v) { v.createHttpClient(); }", addresses),
                arguments(
                        "reporter",
                        "void f(io.vertx.ext.web.RoutingContext c) { c.vertx().createNetClient(); }",
                        addresses),
                arguments(
                        "messaging", "void f(java.net.URI u) throws Exception { u.toURL().openStream(); }", addresses),
                arguments("generator", "java.net.http.HttpClient client;", addresses),
                arguments(
                        "reporter.monitor",
                        "Object f(String s) { return AlertWebhook.target(s); }",
                        ArchitectureRules.NO_CLASS_CALLS_THE_WEBHOOK),
                arguments("engine", "double f(double x) { return Math.exp(x); }", math),
                arguments("formats", "java.util.function.DoubleUnaryOperator f = Math::log;", math),
                arguments("benchmarks", "java.util.function.DoubleUnaryOperator f = x -> Math.pow(x, 3);", math));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("offences")
    void anOffendingClassIsCaught(String inPackage, String body, ArchRule rule) throws IOException {
        JavaClasses offender = compile(source(inPackage, "Offender", body));
        assertThatThrownBy(() -> rule.allowEmptyShould(true).check(offender))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("was violated", inPackage + ".Offender");
    }

    @Test
    void aCycleIsCaught() throws IOException {
        JavaClasses cycle = compile(
                source("engine.one", "First", "org.ballast.engine.two.Second second;"),
                source("engine.two", "Second", "org.ballast.engine.one.First first;"));
        assertThatThrownBy(() -> ArchitectureRules.NO_CYCLES.check(cycle)).hasMessageContaining("Cycle detected");
    }

    private String source(String inPackage, String name, String body) throws IOException {
        String text = "package org.ballast." + inPackage + "; public class " + name + " { " + body + " }";
        return Files.writeString(folder.resolve(name + ".java"), text).toString();
    }

    /** The classes are only inspected, never loaded. */
    private JavaClasses compile(String... sources) {
        String[] arguments = Stream.concat(
                        Stream.of("-proc:none", "-d", folder.toString(), "-cp", System.getProperty("java.class.path")),
                        Stream.of(sources))
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        return new ClassFileImporter().importPath(folder);
    }
}
