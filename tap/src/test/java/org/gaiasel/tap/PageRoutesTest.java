package org.gaiasel.tap;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageRoutesTest {
    private static final String PUBLIC_URL = "https://archive.example/gaia/tap";

    private static Archive archive;
    private static TapService service;
    private static Visitor visitor;

    @BeforeAll
    static void start(@TempDir Path jobs) {
        archive = Archive.create();
        archive.loadMap("even", false);
        service = archive.serve(new ServiceSettings(new BaseUrl(PUBLIC_URL), jobs, Limits.DEFAULT, UploadHosts.NONE));
        visitor = Visitor.to(service);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void thePageShowsThePublicUrlButLinksToItsFilesByPath() {
        assertThat(visitor.get("").body()).contains("archive.example", "src=\"./tap/page/main.js\"");
        assertThat(visitor.get("/").body()).contains("src=\"./page/main.js\"");
        assertThat(visitor.send(visitor.request("").header("X-Forwarded-For", "127.0.0.1"))
                        .body())
                .contains("src=\"/gaia/tap/page/main.js\"");
        assertThat(visitor.get("").header("Content-Security-Policy")).contains("default-src 'none'");
    }

    @Test
    void aFileThatTheBrowserHasIsNotSentAgain() {
        String tag = visitor.get("/page/main.js").header("ETag");
        assertThat(visitor.send(visitor.request("/page/main.js").header("If-None-Match", tag))
                        .status())
                .isEqualTo(304);
        assertThat(visitor.send(visitor.request("/page/dom.js").header("If-None-Match", tag))
                        .status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"none.js", "home.html", "examples.css"})
    void onlyThePagesOwnFilesAreServed(String name) {
        assertThat(visitor.get("/page/" + name).error(404)).isEqualTo("the page has no file " + name);
    }

    @ParameterizedTest
    @CsvSource({
        "frame=icrs&width=100&height=50, MAP must name a map",
        "map=odd&frame=icrs&width=100&height=50, even",
        "map=even&frame=fk4&width=100&height=50, FRAME must be galactic or icrs",
        "map=even&frame=icrs&width=99999&height=50, WIDTH must be from 50 to 1400",
        "map=even&frame=icrs&width=100, HEIGHT must be from 50 to 1400",
        "map=even&frame=icrs&width=100&height=50&field=1+NaN+1, FIELD must be",
        "map=even&frame=icrs&width=100&height=50&field=1+91+1, 91",
        "map=even&frame=icrs&width=100&height=50&field=1+1+0, radius"
    })
    void aViewThatCannotBeDrawnIsRefusedWithTheReason(String parameters, String reason) {
        assertThat(visitor.get("/page/sky?" + parameters).error(400)).contains(reason);
    }

    @Test
    void aMapThatIsReplacedIsDrawnAnew() {
        for (int m10 : new int[] {19, 20}) {
            M10Map map = M10Map.builder(Model.CG23).add(0, 4, m10).build();
            new MapStore(archive.database().jdbi()).store(new NewMap("new", map, "a test", null, false), true, false);
            byte[] sky = visitor.get("/page/sky?map=new&frame=icrs&width=50&height=50&field=0+0+1")
                    .response()
                    .body();
            assertThat(Byte.toUnsignedInt(sky[0]) + 256 * sky[1]).isEqualTo(1000 * m10);
        }
    }
}
