package org.gaiasel.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(
                    location -> !location.contains("/org/gaiasel/e2e/") && !location.contains("/org/gaiasel/testing/"))
            .importPackages("org.gaiasel");

    @Test
    void dependenciesPointOneWay() {
        // spotless:off
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("cli")
                .definedBy("org.gaiasel.cli..")
                .layer("tap")
                .definedBy("org.gaiasel.tap..")
                .layer("loader")
                .definedBy("org.gaiasel.loader..")
                .layer("calibration")
                .definedBy("org.gaiasel.calibration..")
                .layer("spark")
                .definedBy("org.gaiasel.spark..")
                .layer("db")
                .definedBy("org.gaiasel.db..")
                .layer("formats")
                .definedBy("org.gaiasel.formats..")
                .layer("migrations")
                .definedBy("org.gaiasel.migrations..")
                .layer("udf")
                .definedBy("org.gaiasel.udf..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("tap")
                .mayOnlyAccessLayers("db", "formats", "udf")
                .whereLayer("loader")
                .mayOnlyAccessLayers("db", "formats", "udf")
                .whereLayer("calibration")
                .mayOnlyAccessLayers("formats", "udf")
                .whereLayer("spark")
                .mayOnlyAccessLayers("formats", "udf")
                .whereLayer("spark")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("db")
                .mayOnlyAccessLayers("migrations", "udf")
                .whereLayer("formats")
                .mayOnlyAccessLayers("udf")
                .whereLayer("migrations")
                .mayNotAccessAnyLayer()
                .whereLayer("udf")
                .mayNotAccessAnyLayer()
                .check(PRODUCT);
        // spotless:on
    }

    @Test
    void theFunctionItselfNeedsNoLibrary() {
        classes()
                .that()
                .resideInAPackage("org.gaiasel.udf..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.gaiasel.udf..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void formatsKnowNoDatabase() {
        noClasses()
                .that()
                .resideInAPackage("org.gaiasel.formats..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.sql..", "org.jdbi..", "org.postgresql..")
                .check(PRODUCT);
    }

    @Test
    void onlyCommandsStartTheEmbeddedServer() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.gaiasel.cli..", "org.gaiasel.db.embedded..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.gaiasel.db.embedded..")
                .check(PRODUCT);
    }
}
