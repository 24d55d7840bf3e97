package org.ballast.integration;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What each module's main code may use. */
final class ArchitectureRules {
    /** A module may import from the rows above its own, and from no other module of its own row. */
    private static final List<List<String>> ROWS = List.of(
            List.of("engine"),
            List.of("formats"),
            List.of("messaging"),
            List.of("generator", "projector", "optimizer", "reporter"),
            List.of("standalone"),
            List.of("cli", "benchmarks"));

    private static final String WEBHOOK = "org.ballast.reporter.monitor.AlertWebhook";

    private static final DescribedPredicate<JavaClass> SERVICES =
            resideInAnyPackage(in("messaging"), in("generator"), in("projector"), in("optimizer"), in("reporter"));

    /** The parts of Vert.x that answer a request. Any other part may be, or may make, a client. */
    private static final String VERTX_SERVER =
            "core\\.(Future|Handler|MultiMap|buffer\\.Buffer|json\\.Json|net\\.HostAndPort"
                    + "|http\\.(HttpServer\\w+|HttpHeaders|HttpMethod))|ext\\.web\\.(Route|Router|RoutingContext)";

    /** A URI only parses. Opening one takes a URL, a socket or a client. */
    private static final String CLIENTS = String.join(
            "|",
            "java\\.net\\.(?!URI$|URISyntaxException$).*",
            "java\\.nio\\.channels\\..*",
            "javax\\.net\\..*",
            "io\\.vertx\\.(?!(" + VERTX_SERVER + ")$).*",
            "io\\.netty\\.(bootstrap|channel)\\..*",
            "jakarta\\.ws\\.rs\\.client\\..*",
            "org\\.eclipse\\.microprofile\\.rest\\.client\\..*",
            "org\\.apache\\.(http|hc)\\..*");

    /** The methods of {@link Math} whose last digit Java leaves to the processor. */
    private static final String INEXACT_MATH = "exp|expm1|log|log10|log1p|pow|cbrt|hypot|a?(sin|cos|tan)h?|atan2";

    static final ArchRule LAYERS = layers();

    static final ArchRule NO_CYCLES =
            slices().matching("org.ballast.(**)").should().beFreeOfCycles();

    static final ArchRule ENGINE_HAS_NO_IO_OR_FRAMEWORK = classes()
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
                    "org.jspecify..");

    static final ArchRule CLI_LOADS_NO_QUARKUS_OR_KAFKA = noClasses()
            .that()
            .resideInAPackage(in("cli"))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage("io.quarkus..", "org.apache.kafka..", in("messaging"), in("standalone"));

    static final ArchRule SERVICES_OPEN_NO_PATH = noClasses()
            .that(SERVICES)
            .should()
            .dependOnClassesThat()
            .haveNameMatching(
                    "java\\.nio\\.file\\..*|java\\.io\\.(File.*|RandomAccessFile)|io\\.vertx\\.core\\.file\\..*");

    /**
     * The webhook posts to the address in the operator's settings. The broker and the OIDC provider, which the operator
     * also names, are reached by their own libraries.
     */
    static final ArchRule ONLY_THE_WEBHOOK_OPENS_AN_ADDRESS = noClasses()
            .that(SERVICES)
            .and()
            .doNotHaveFullyQualifiedName(WEBHOOK)
            .should()
            .dependOnClassesThat(nameMatching(CLIENTS));

    /** So no other class can give it an address. */
    static final ArchRule NO_CLASS_CALLS_THE_WEBHOOK = noClasses()
            .that()
            .doNotHaveFullyQualifiedName(WEBHOOK)
            .should()
            .accessTargetWhere(describe(
                    "it is a member of the webhook",
                    access -> access.getTargetOwner().getName().equals(WEBHOOK)));

    /** An access is a call or a method reference. */
    static final ArchRule NO_PROCESSOR_DEPENDENT_MATH = noClasses()
            .should()
            .accessTargetWhere(describe(
                    "it is a transcendental function of java.lang.Math; use StrictMath, FastMath or Elementary",
                    access -> access.getTargetOwner().isEquivalentTo(Math.class)
                            && access.getName().matches(INEXACT_MATH)));

    private ArchitectureRules() {}

    private static String in(String module) {
        return "org.ballast." + module + "..";
    }

    private static ArchRule layers() {
        List<ArchRule> rules = new ArrayList<>();
        List<String> above = new ArrayList<>();
        for (List<String> row : ROWS) {
            for (String module : row) {
                String[] allowed = Stream.concat(above.stream(), Stream.of(module))
                        .map(ArchitectureRules::in)
                        .toArray(String[]::new);
                rules.add(noClasses()
                        .that()
                        .resideInAPackage(in(module))
                        .should()
                        .dependOnClassesThat(resideInAPackage("org.ballast..").and(resideOutsideOfPackages(allowed))));
            }
            above.addAll(row);
        }
        rules.add(classes()
                .should()
                .resideInAnyPackage(above.stream().map(ArchitectureRules::in).toArray(String[]::new)));
        return CompositeArchRule.of(rules);
    }
}
