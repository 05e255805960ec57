package org.espalier.bundle;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the one-way flow: host, actions, entry point, topology, geometry, verifier. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.espalier");

    private static final DescribedPredicate<JavaClass> PLUGIN = resideInAnyPackage(
            "org.espalier.actions..",
            "org.espalier.graphml..",
            "org.espalier.render..",
            "org.espalier.cli..",
            "org.espalier.host..",
            "org.espalier.cytoscape..",
            "org.espalier.editor..",
            "org.espalier.jung..",
            "org.espalier.osgi..",
            "org.espalier.felix..");
    /** A new package counts as the library's, and so as internal, until it is listed above. */
    private static final DescribedPredicate<JavaClass> LIBRARY =
            resideInAPackage("org.espalier..").and(DescribedPredicate.not(PLUGIN));

    private static final DescribedPredicate<JavaClass> API = resideInAnyPackage("org.espalier", "org.espalier.model");
    private static final DescribedPredicate<JavaClass> BASICS =
            resideInAnyPackage("java.lang..", "java.util..", "java.math", "java.time..", "org.jspecify..");

    @Test
    void theLibraryKnowsNoXmlNoUserInterfaceNoOsgiAndNoPlugin() {
        noClasses()
                .that(LIBRARY)
                .should()
                .dependOnClassesThat(PLUGIN.or(resideInAnyPackage(
                        "javax.xml..",
                        "org.xml..",
                        "org.w3c..",
                        "java.awt..",
                        "javax.swing..",
                        "javax.imageio..",
                        "picocli..",
                        "org.osgi..",
                        "org.apache.felix..")))
                .check(PRODUCT);
    }

    @Test
    void theModelDependsOnNothing() {
        classes()
                .that()
                .resideInAPackage("org.espalier.model")
                .should()
                .onlyDependOnClassesThat(BASICS.or(resideInAPackage("org.espalier.model")))
                .check(PRODUCT);
    }

    @Test
    void theRulesUseOnlyTheModel() {
        classes()
                .that()
                .resideInAPackage("org.espalier.rule")
                .should()
                .onlyDependOnClassesThat(BASICS.or(resideInAnyPackage("org.espalier.rule", "org.espalier.model")))
                .check(PRODUCT);
    }

    @Test
    void theToolsKnowNoProblem() {
        noClasses()
                .that()
                .resideInAnyPackage("org.espalier.exact..", "org.espalier.geometry..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.espalier.simultaneous..", "org.espalier.theorem..", "org.espalier.readable..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheExactSolversKnowSat4j() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.espalier.exact..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.sat4j..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theVerifierSharesOnlyThePredicatesWithTheSolvers() {
        classes()
                .that()
                .resideInAPackage("org.espalier.verify..")
                .should()
                .onlyDependOnClassesThat(BASICS.or(resideInAnyPackage(
                                "org.espalier.verify..",
                                "org.espalier.model",
                                "org.espalier.control",
                                "org.espalier.rule"))
                        .or(nameMatching("(\\[+L)?org\\.espalier\\.geometry\\.(Predicates|ExactPoint)([$;].*)?")))
                .check(PRODUCT);
    }

    @Test
    void onlyTheEntryPointCallsTheVerifier() {
        classes()
                .that()
                .resideInAPackage("org.espalier.verify..")
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage("org.espalier", "org.espalier.verify..")
                .check(PRODUCT);
    }

    @Test
    void topologyDoesNotKnowWhatDraws() {
        noClasses()
                .that()
                .resideInAnyPackage("org.espalier.planemap..", "org.espalier.topology..", "org.espalier.simultaneous..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.espalier.readable..", "org.espalier.theorem..", "org.espalier.restyle..")
                .check(PRODUCT);
    }

    @Test
    void theConstructionsOweNothingToTheHeuristics() {
        noClasses()
                .that()
                .resideInAPackage("org.espalier.theorem..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.espalier.readable..", "org.espalier.restyle..")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.espalier.theorem.partial..",
                "org.espalier.theorem.pinned..",
                "org.espalier.theorem.pair..",
                "org.espalier.theorem.overlay.."
            })
    void whatThePapersShareKnowsNoConstruction(String construction) {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.espalier.theorem", "org.espalier.theorem.hamilton..", "org.espalier.theorem.straight..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(construction)
                .check(PRODUCT);
    }

    @Test
    void thePluginUsesOnlyTheLibrarysApi() {
        noClasses()
                .that(PLUGIN)
                .should()
                .dependOnClassesThat(LIBRARY.and(DescribedPredicate.not(API)))
                .check(PRODUCT);
    }

    @Test
    void theHostInterfaceUsesOnlyTheModel() {
        classes()
                .that()
                .resideInAPackage("org.espalier.host")
                .should()
                .onlyDependOnClassesThat(BASICS.or(resideInAnyPackage("org.espalier.host", "org.espalier.model")))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"org.espalier.cli..", "org.espalier.cytoscape..", "org.espalier.editor.."})
    void onlyTheAssemblyKnowsAHost(String host) {
        classes()
                .that()
                .resideInAPackage(host)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(host, "org.espalier.osgi", "org.espalier.felix")
                .check(PRODUCT);
    }

    @Test
    void onlyTheAssemblyAndTheCytoscapeHostKnowOsgi() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.espalier.osgi", "org.espalier.felix", "org.espalier.cytoscape..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.osgi..", "org.apache.felix..")
                .check(PRODUCT);
    }

    @Test
    void theStarterReachesTheEditorOnlyThroughTheFramework() {
        noClasses()
                .that()
                .resideInAPackage("org.espalier.felix")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.espalier.osgi", "org.espalier.editor..")
                .check(PRODUCT);
    }
}
