package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.udf.M10Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Tests of the home page, which share a service and a browser. None may leave an error in the console. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class InBrowser {
    /** Whatever takes this for HTML, a template or SQL changes it. */
    static final String MARKUP = "</option></textarea><b id=\"injected\">&amp; {{link}} it's \\ é𝛑</b>";

    @AutoClose
    Browser browser;

    @AutoClose
    TapService service;

    Archive archive;

    @BeforeAll
    void start(@TempDir Path jobs) {
        browser = Browser.start();
        archive = Archive.create();
        service = archive.serve(jobs);
    }

    @AfterEach
    void nothingWentWrongUnseen() {
        assertThat(browser.errors()).isEmpty();
        assertThat(browser.texts("#injected")).isEmpty();
    }

    String home() {
        return service.tapUrl().replaceFirst("tap$", "");
    }

    void load(String name, M10Map map, boolean isSimulated) {
        new MapStore(archive.database().jdbi()).store(new NewMap(name, map, "a test", null, isSimulated), false, false);
    }
}
