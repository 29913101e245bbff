package org.espalier;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The direction of the packages' dependencies. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.espalier");

    @ParameterizedTest
    @CsvSource({
        "com.google.ortools.., ..internal.exact.engine..",
        "org.chocosolver.., ..internal.exact.engine..",
        "org.sat4j.., ..internal.certificate..",
        "picocli.., ..internal.cli..",
        "org.locationtech.., ..internal.geometry..",
        "org.dhatim.., ..internal.io.syntax..",
        "..internal.cli.., ..internal.cli.."
    })
    void onlyOnePackageUses(String used, String user) {
        noClasses()
                .that()
                .resideOutsideOfPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(used)
                .check(PRODUCT);
    }

    @Test
    void theEvaluatorAndTheHeuristicsShareNothingWithTheExactSearch() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..internal.model..", "..internal.evaluation..", "..internal.heuristic..", "..internal.io..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..internal.exact..", "..internal.search..")
                .check(PRODUCT);
    }

    @Test
    void theCheckerOfCertificatesNeedsOnlyTheProblem() {
        classes()
                .that()
                .resideInAnyPackage(
                        "..certificate.check..",
                        "..certificate.drat..",
                        "..certificate.formula..",
                        "..certificate.cnf..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "..certificate.check..",
                        "..certificate.drat..",
                        "..certificate.formula..",
                        "..certificate.cnf..",
                        "..internal.model",
                        "..internal.budget",
                        "org.espalier.problem",
                        "java..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theSearchSharesNoCodeWithTheChecker() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..internal.exact..", "..internal.search..", "..internal.bound..", "..internal.model..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.certificate..")
                .check(PRODUCT);
    }

    @Test
    void theEncodersDoNotUseTheEvaluator() {
        noClasses()
                .that()
                .resideInAnyPackage("..internal.exact.constraint.formulation..", "..internal.exact.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..internal.evaluation..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheListOfMethodsNamesAMethod() {
        noClasses()
                .that()
                .resideInAPackage("..internal.search..")
                .and()
                .doNotHaveSimpleName("Methods")
                .should()
                .dependOnClassesThat(resideInAnyPackage("..internal.exact.*..")
                        .and(not(resideInAnyPackage("..exact.cluster..", "..exact.engine.."))))
                .check(PRODUCT);
    }

    @Test
    void noClassNameOccursTwice() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void internalPackagesHaveNoCycle() {
        slices().matching("org.espalier.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void theDomainNeedsNothingButSpelling() {
        classes()
                .that()
                .resideInAPackage("org.espalier.problem")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.espalier.problem", "..internal.text", "java..", "org.jgrapht..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void thePublicApiReturnsNoInternalType() {
        noMethods()
                .that()
                .arePublic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAnyPackage("org.espalier", "org.espalier.problem")
                .should()
                .haveRawReturnType(resideInAnyPackage("org.espalier.internal.."))
                .check(PRODUCT);
    }

    @Test
    void theLibraryNeverPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..internal.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(PRODUCT);
    }
}
