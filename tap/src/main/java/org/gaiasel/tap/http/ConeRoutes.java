package org.gaiasel.tap.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.common.sql.PublishedTable;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.formats.output.ErrorDocument;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.Parameters.Parameter;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.scs.ConeAnswer;
import org.gaiasel.tap.scs.ConeQuery;
import org.gaiasel.udf.GaiaselException;
import org.jdbi.v3.core.Jdbi;

/** {@code /scs/SCHEMA.TABLE}: Simple Cone Search, as a synchronous query. */
record ConeRoutes(Jdbi jdbi, QueryRunner runner, SyncQueries queries, RequestReader reader) {
    private static final String MEDIA_TYPE = "text/xml";

    void addTo(RoutesConfig routes) {
        // VizieR's names hold slashes.
        routes.get("/scs/<table>", this::answer);
        routes.post("/scs/<table>", this::answer);
    }

    private void answer(Context context) throws IOException {
        Parameters given = reader.read(context).parameters();
        try {
            PublishedTable table = ConeQuery.table(context.pathParam("table"), runner::tablesFor);
            ConeQuery cone =
                    ConeQuery.of(table, given, !new MapStore(jdbi).list().isEmpty());
            List<Parameter> asQuery = Stream.concat(
                            Stream.of(new Parameter("LANG", "ADQL"), new Parameter("QUERY", cone.adql())),
                            given.list().stream().filter(passed -> passed.name().matches("MAXREC|RUNID")))
                    .toList();
            queries.answerFromFile(context, "scs", new Parameters(asQuery), result -> send(context, result, cone));
        } catch (GaiaselException e) {
            refuse(context, TapFault.of(e));
        }
    }

    private static void send(Context context, Path result, ConeQuery cone) throws IOException {
        OutputStream out = ResultStream.open(context, MEDIA_TYPE);
        ConeAnswer.write(result, cone, out);
        out.close();
    }

    /** Clients look for the reason only in an answer of 200, which the standard gives to a bad request too. */
    private static void refuse(Context context, TapFault fault) throws IOException {
        if (context.res().isCommitted()) {
            Client.of(context).cutOff();
            return;
        }
        ByteArrayOutputStream document = new ByteArrayOutputStream();
        ErrorDocument.writeForConeSearch(fault.words(), document);
        context.res().reset();
        Responses.addCommonHeaders(context);
        if (fault.kind() == TapFault.Kind.BAD_REQUEST) {
            context.status(200);
        } else {
            Responses.setStatus(context, fault);
        }
        Responses.xml(context, document.toByteArray());
    }
}
