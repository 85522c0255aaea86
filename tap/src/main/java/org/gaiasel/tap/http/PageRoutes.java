package org.gaiasel.tap.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import org.gaiasel.common.samples.FractionCurve;
import org.gaiasel.tap.pages.HomePage;
import org.gaiasel.tap.pages.PageFile;
import org.gaiasel.tap.pages.SampleRequest;
import org.gaiasel.tap.pages.SampleViews;
import org.gaiasel.tap.pages.Skies;
import org.gaiasel.tap.pages.SkyRaster;
import org.gaiasel.tap.pages.SkyRequest;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.query.TapFault;
import org.jdbi.v3.core.Jdbi;

/** The home page. What it fetches lies under {@code /tap}, since a proxy may pass on nothing else. */
record PageRoutes(
        Jdbi jdbi,
        QueryRunner runner,
        Skies skies,
        SampleViews samples,
        SyncQueries queries,
        RequestReader reader,
        BaseUrl baseUrl) {
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    void addTo(RoutesConfig routes) {
        routes.get("/", this::home);
        routes.get(BaseUrl.PATH, this::home);
        routes.get(BaseUrl.PATH + "/page/sky", this::sky);
        routes.get(BaseUrl.PATH + "/page/sample", this::sample);
        routes.get(BaseUrl.PATH + "/page/{name}", PageRoutes::file);
    }

    private void home(Context context) {
        String html = jdbi.withHandle(handle -> HomePage.read(handle, runner.gateway()))
                .document(baseUrl.of(context), baseUrl.link(context));
        context.header(Header.CONTENT_SECURITY_POLICY, POLICY)
                .contentType("text/html;charset=utf-8")
                .result(html);
    }

    /** Drawing takes the place of a synchronous query. */
    private void sky(Context context) throws IOException {
        Parameters parameters = reader.read(context).parameters();
        SkyRequest request = SkyRequest.of(parameters);
        queries.inTurn(context, () -> {
            SkyRaster raster = new SkyRaster(
                    skies.named(request.map()),
                    request.view(),
                    SampleRequest.of(parameters, samples).orElse(null));
            try {
                raster.writeTo(ResultStream.open(context, "application/octet-stream"));
            } catch (IOException e) {
                Client.of(context).cutOff(); // the visitor has moved on to another view
            }
        });
    }

    private void sample(Context context) throws IOException {
        Parameters parameters = reader.read(context).parameters();
        queries.inTurn(context, () -> {
            SampleRequest request = SampleRequest.of(parameters, samples)
                    .orElseThrow(() -> TapFault.badRequest("SAMPLE must name a sample"));
            FractionCurve curve = request.curve();
            try {
                request.write(curve, ResultStream.open(context, "application/json"));
            } catch (IOException e) {
                Client.of(context).cutOff();
            }
        });
    }

    /** A browser asks each time whether its copy is current, so an upgrade never leaves it a mixture of scripts. */
    private static void file(Context context) {
        String name = context.pathParam("name");
        PageFile file = PageFile.named(name)
                .orElseThrow(() -> new TapFault(TapFault.Kind.NOT_FOUND, "the page has no file " + name));
        context.header(Header.CACHE_CONTROL, "no-cache")
                .header(Header.ETAG, "\"" + file.hashCode() + "\"")
                .contentType(file.mediaType())
                .result(file.text());
    }
}
