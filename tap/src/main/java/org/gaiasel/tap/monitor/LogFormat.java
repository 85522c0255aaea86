package org.gaiasel.tap.monitor;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.gaiasel.tap.query.ClientLimits;
import org.gaiasel.tap.query.FinishedQuery;
import org.gaiasel.tap.query.QueryLog;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The form of the one line that each query leaves on standard error. No text of a user's can begin another line. */
public enum LogFormat {
    TEXT,
    JSON;

    private static final Logger LOG = LoggerFactory.getLogger(QueryLog.class);
    private static final int LONGEST_TEXT = 200;
    private static final int LONGEST_JSON_TEXT = 2000;

    public void write(FinishedQuery query) {
        if (this == JSON) {
            System.err.println(json(query)); // the logger would put its own words in front
        } else if (LOG.isInfoEnabled()) {
            LOG.info(text(query));
        }
    }

    private static String text(FinishedQuery query) {
        String job = query.source().job();
        String error = query.error();
        return query.source().route() + (job == null ? "" : " job=" + job)
                + " runid=\"" + oneLine(joined(query, "RUNID")) + "\""
                + " ms=" + query.time().toMillis()
                + " rows=" + query.rows()
                + " " + query.status() + (error == null ? "" : " " + oneLine(error));
    }

    private static String json(FinishedQuery query) {
        StringWriter line = new StringWriter();
        // In ASCII it reads the same whatever the locale is.
        JsonFactory factory =
                JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
        String client = query.source().client();
        try (JsonGenerator json = factory.createGenerator(line)) {
            json.writeStartObject();
            field(json, "time", Instant.now().truncatedTo(ChronoUnit.MILLIS).toString());
            field(json, "route", query.source().route());
            field(json, "job", query.source().job());
            field(json, "client", client.equals(ClientLimits.UNLIMITED) ? "loopback" : client);
            field(json, "runid", joined(query, "RUNID"));
            json.writeNumberField("ms", query.time().toMillis());
            json.writeNumberField("rows", query.rows());
            field(json, "status", query.status().name());
            field(json, "error", query.error());
            field(json, "query", joined(query, "QUERY"));
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString();
    }

    private static void field(JsonGenerator json, String name, @Nullable String text) throws IOException {
        if (text != null && !text.isEmpty()) {
            json.writeStringField(name, start(text, LONGEST_JSON_TEXT));
        }
    }

    private static String joined(FinishedQuery query, String parameter) {
        return String.join(",", query.parameters().all(parameter));
    }

    private static String oneLine(String text) {
        return start(text, LONGEST_TEXT).replaceAll("[\\p{Cc}\\v\"]", " ");
    }

    private static String start(String text, int most) {
        return text.length() <= most
                ? text
                : text.substring(0, Character.isHighSurrogate(text.charAt(most - 1)) ? most - 1 : most);
    }
}
