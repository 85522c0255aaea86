package org.gaiasel.tap.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.util.stream.Stream;
import org.gaiasel.tap.pages.Example;
import org.gaiasel.tap.pages.ExamplesPage;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.vosi.Availability;
import org.gaiasel.tap.vosi.Capabilities;
import org.gaiasel.tap.vosi.TableDocuments;
import org.gaiasel.tap.vosi.TapSchema;
import org.jdbi.v3.core.Jdbi;

/** The resources in which the service describes itself. */
record DescriptionRoutes(
        Jdbi jdbi, QueryRunner runner, Capabilities capabilities, RequestReader reader, BaseUrl baseUrl) {

    void addTo(RoutesConfig routes) {
        routes.get(BaseUrl.PATH + "/examples", this::examples);
        routes.get(
                BaseUrl.PATH + "/capabilities",
                context -> Responses.xml(context, capabilities.document(baseUrl.of(context))));
        routes.get(
                BaseUrl.PATH + "/availability",
                context ->
                        Responses.xml(context, Availability.check(jdbi, runner).document()));
        routes.get(BaseUrl.PATH + "/tables", this::tables);
        routes.get(BaseUrl.PATH + "/tables/<name>", this::table);
    }

    private void examples(Context context) {
        context.contentType(ExamplesPage.MEDIA_TYPE)
                .result(new ExamplesPage(jdbi.withHandle(handle -> Example.all(handle, runner.listing()))).document());
    }

    /** {@code tables} and {@code only_tables} are astroquery's words for one table and for no detail. */
    private void tables(Context context) throws IOException {
        Parameters parameters = reader.read(context).parameters();
        TapSchema all = tapSchema();
        TapSchema schema = parameters
                .single("TABLES")
                .map(names -> all.only(
                        Stream.of(names.split(",")).map(name -> find(all, name)).toList()))
                .orElse(all);
        boolean isBrief = parameters.all("DETAIL").contains("min")
                || parameters.all("ONLY_TABLES").contains("true");
        // astroquery's TapPlus is the one client that does not say who it is.
        String agent = context.header(Header.VARY, Header.USER_AGENT).userAgent();
        boolean isAstroquery = agent == null || agent.startsWith("astroquery");
        Responses.xml(context, new TableDocuments(isBrief ? schema.withoutDetail() : schema, isAstroquery).tableSet());
    }

    private void table(Context context) {
        TapSchema schema = tapSchema();
        Responses.xml(context, new TableDocuments(schema, false).table(find(schema, context.pathParam("name"))));
    }

    private TapSchema tapSchema() {
        return jdbi.withHandle(handle -> TapSchema.read(handle, runner.listing()));
    }

    private static TapSchema.Table find(TapSchema schema, String name) {
        return schema.table(name).orElseThrow(() -> new TapFault(TapFault.Kind.NOT_FOUND, "there is no table " + name));
    }
}
