package org.lifeline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("org.lifeline");

    @ParameterizedTest
    @CsvSource({
        "curve, model engine analysis format figure report study cli ui spark",
        "model, engine analysis format figure report study cli ui spark",
        "engine, analysis format figure report study cli ui spark",
        "analysis, format figure report study cli ui spark",
        "format, figure report study cli ui spark",
        "figure, format report study cli ui spark",
        "report, study cli ui spark",
        "study, cli ui spark",
        "cli, ui spark",
        "ui, cli spark"
    })
    void dataFlowsOneWay(String layer, String forbidden) {
        noClasses()
                .that()
                .resideInAPackage("org.lifeline." + layer + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(forbidden))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({"javafx.., ui", "org.apache.poi.., format report", "org.apache.spark.., spark", "picocli.., cli"})
    void librariesStayInTheirPackages(String library, String allowed) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(allowed))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.lifeline.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "org.lifeline." + name + "..")
                .toArray(String[]::new);
    }
}
