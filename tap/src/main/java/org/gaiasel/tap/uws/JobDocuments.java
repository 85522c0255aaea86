package org.gaiasel.tap.uws;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.gaiasel.common.xml.XmlDocument;
import org.gaiasel.tap.query.Parameters.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The XML of UWS 1.1, with elements in the order of its schema.
 *
 * @param listUrl the absolute URL of {@code /async}
 */
public record JobDocuments(String listUrl) {
    private static final String VERSION = "1.1";

    public String urlOf(String id) {
        return listUrl + "/" + id;
    }

    public static String format(Instant time) {
        return time.truncatedTo(ChronoUnit.MILLIS).toString();
    }

    public byte[] job(Job job) {
        return XmlDocument.document(xml -> {
            root(xml, "uws:job").attribute("version", VERSION);
            xml.element("uws:jobId", job.id()).element("uws:runId", job.runId());
            nil(xml, "uws:ownerId").element("uws:phase", job.phase());
            nil(xml, "uws:quote");
            time(xml, "uws:creationTime", job.created());
            time(xml, "uws:startTime", job.started());
            time(xml, "uws:endTime", job.ended());
            xml.element("uws:executionDuration", job.allowedTime().toSeconds());
            time(xml, "uws:destruction", job.destruction());
            addParameters(xml.start("uws:parameters"), job);
            addResult(xml.end().start("uws:results"), job);
            addFailure(xml.end(), job.failure());
        });
    }

    public byte[] parameters(Job job) {
        return XmlDocument.document(xml -> addParameters(root(xml, "uws:parameters"), job));
    }

    public byte[] results(Job job) {
        return XmlDocument.document(xml -> addResult(root(xml, "uws:results"), job));
    }

    public byte[] list(List<Job.Summary> jobs) {
        return XmlDocument.document(xml -> {
            root(xml, "uws:jobs").attribute("version", VERSION);
            for (Job.Summary job : jobs) {
                xml.start("uws:jobref").attribute("id", job.id()).attribute("xlink:href", urlOf(job.id()));
                xml.element("uws:phase", job.phase()).element("uws:runId", job.runId());
                time(nil(xml, "uws:ownerId"), "uws:creationTime", job.created()).end();
            }
        });
    }

    private static void addParameters(XmlDocument xml, Job job) {
        for (Parameter parameter : job.parameters().list()) {
            xml.start("uws:parameter")
                    .attribute("id", parameter.name().toLowerCase(Locale.ROOT))
                    .text(parameter.value())
                    .end();
        }
    }

    private void addResult(XmlDocument xml, Job job) {
        Job.Result result = job.result();
        if (result != null) {
            xml.start("uws:result")
                    .attribute("id", "result")
                    .attribute("xlink:href", urlOf(job.id()) + "/results/result")
                    .attribute("size", result.bytes())
                    .attribute("mime-type", result.mediaType())
                    .end();
        }
    }

    private static void addFailure(XmlDocument xml, Job.@Nullable Failure failure) {
        if (failure != null) {
            xml.start("uws:errorSummary")
                    .attribute("type", failure.isTransient() ? "transient" : "fatal")
                    .attribute("hasDetail", true)
                    .element("uws:message", failure.message());
        }
    }

    private static XmlDocument root(XmlDocument xml, String name) {
        return xml.start(name)
                .attribute("xmlns:uws", "http://www.ivoa.net/xml/UWS/v1.0")
                .attribute("xmlns:xlink", "http://www.w3.org/1999/xlink")
                .attribute("xmlns:xsi", XmlDocument.SCHEMA_INSTANCE);
    }

    private static XmlDocument time(XmlDocument xml, String name, @Nullable Instant time) {
        return time == null ? nil(xml, name) : xml.element(name, format(time));
    }

    private static XmlDocument nil(XmlDocument xml, String name) {
        return xml.start(name).attribute("xsi:nil", true).end();
    }
}
