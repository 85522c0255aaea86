package org.gaiasel.e2e;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(
                    location -> !location.contains("/org/gaiasel/e2e/") && !location.contains("/org/gaiasel/testing/"))
            .importPackages("org.gaiasel");

    /** Each module, and those that it may use. */
    private static final Map<String, String> USES = Map.ofEntries(
            entry("udf", ""),
            entry("migrations", ""),
            entry("common", "udf"),
            entry("adql", "common udf"),
            entry("formats", "common udf"),
            entry("db", "migrations common udf"),
            entry("plots", "formats common udf"),
            entry("remote", "formats common udf"),
            entry("spark", "formats common udf"),
            entry("calibration", "plots formats common udf"),
            entry("loader", "adql remote db formats common udf"),
            entry("gateway", "adql remote db formats common udf"),
            entry("tap", "gateway loader adql remote db plots formats common udf"),
            entry("cli", "tap gateway loader calibration adql remote db plots formats migrations common udf"));

    @Test
    void dependenciesPointOneWay() {
        LayeredArchitecture layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (String module : USES.keySet()) {
            layers = layers.layer(module).definedBy("org.gaiasel." + module + "..");
        }
        for (Map.Entry<String, String> uses : USES.entrySet()) {
            layers = uses.getValue().isEmpty()
                    ? layers.whereLayer(uses.getKey()).mayNotAccessAnyLayer()
                    : layers.whereLayer(uses.getKey())
                            .mayOnlyAccessLayers(uses.getValue().split(" ", -1));
        }
        layers.check(PRODUCT);
    }

    @Test
    void noTwoClassesHaveOneName() {
        assertThat(PRODUCT.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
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
    void filesAndAdqlKnowNoDatabase() {
        noClasses()
                .that()
                .resideInAnyPackage("org.gaiasel.formats..", "org.gaiasel.common..", "org.gaiasel.adql..")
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
