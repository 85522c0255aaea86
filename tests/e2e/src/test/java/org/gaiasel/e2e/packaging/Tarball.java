package org.gaiasel.e2e.packaging;

import java.nio.file.Path;
import org.gaiasel.cli.Main;
import org.gaiasel.testing.Outside;

/** What {@code mvn package} made. A test is skipped if the build left it out, as {@code -Dquick} does. */
final class Tarball {
    static final String NAME = "gaiasel-" + Main.class.getPackage().getImplementationVersion();

    private Tarball() {}

    static Path file() {
        return Outside.file(Outside.checkout()
                .resolve("cli/target/" + NAME + "-" + System.getProperty("gaiasel.platform") + ".tar.gz"));
    }
}
