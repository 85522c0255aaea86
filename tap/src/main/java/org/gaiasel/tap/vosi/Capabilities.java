package org.gaiasel.tap.vosi;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.gaiasel.adql.Adql;
import org.gaiasel.adql.LanguageFeature;
import org.gaiasel.common.xml.XmlDocument;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.tap.query.ClientLimits;
import org.gaiasel.tap.query.DatabaseLimits;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;

/** The document of {@code /capabilities} (VOSI 3.1), with elements in the order of TAPRegExt's schema. */
public record Capabilities(
        Limits limits,
        DatabaseLimits database,
        ClientLimits clients,
        UploadHosts uploadHosts,
        Optional<String> uploadObstacle) {
    static final String DATA_SERVICE = "http://www.ivoa.net/xml/VODataService/v1.1";

    public byte[] document(String baseUrl) {
        return XmlDocument.document(xml -> {
            xml.start("vosi:capabilities")
                    .attribute("xmlns:vosi", "http://www.ivoa.net/xml/VOSICapabilities/v1.0")
                    .attribute("xmlns:vr", "http://www.ivoa.net/xml/VOResource/v1.0")
                    .attribute("xmlns:vs", DATA_SERVICE)
                    .attribute("xmlns:tr", "http://www.ivoa.net/xml/TAPRegExt/v1.0")
                    .attribute("xmlns:xsi", XmlDocument.SCHEMA_INSTANCE);
            addTap(xml, baseUrl);
            addResource(xml, "VOSI#capabilities", "vs:ParamHTTP", baseUrl + "/capabilities");
            addResource(xml, "VOSI#availability", "vs:ParamHTTP", baseUrl + "/availability");
            addResource(xml, "VOSI#tables-1.1", "vs:ParamHTTP", baseUrl + "/tables");
            addResource(xml, "DALI#examples", "vr:WebBrowser", baseUrl + "/examples");
        });
    }

    private void addTap(XmlDocument xml, String baseUrl) {
        xml.start("capability")
                .attribute("standardID", "ivo://ivoa.net/std/TAP")
                .attribute("xsi:type", "tr:TableAccess");
        xml.element(
                "description",
                otherLimits() + " "
                        + uploadObstacle.orElse("Uploads by URL are fetched from "
                                + (uploadHosts.isEmpty() ? "no host" : String.join(", ", uploadHosts.allowed()))
                                + "."));
        xml.start("interface")
                .attribute("xsi:type", "vs:ParamHTTP")
                .attribute("role", "std")
                .attribute("version", "1.1");
        xml.start("accessURL").attribute("use", "base").text(baseUrl).end().end();
        addLanguage(xml);
        for (OutputFormat format : OutputFormat.values()) {
            xml.start("outputFormat")
                    .attribute("ivo-id", format.ivoId().orElse(null))
                    .element("mime", format.mimeType());
            format.aliases().forEach(alias -> xml.element("alias", alias));
            xml.end();
        }
        for (String method : uploadMethods()) {
            xml.start("uploadMethod")
                    .attribute("ivo-id", "ivo://ivoa.net/std/TAPRegExt#upload-" + method)
                    .end();
        }
        addTime(xml, "retentionPeriod", limits.jobRetention());
        addTime(xml, "executionDuration", limits.jobTime());
        addSize(xml, "outputLimit", "row", limits.defaultRows(), limits.maxRows());
        if (uploadObstacle.isEmpty()) {
            addSize(xml, "uploadLimit", "byte", limits.uploadBytes(), limits.uploadBytes());
        }
        xml.end();
    }

    /** TAP makes http mandatory wherever there are uploads. The description says which hosts, if any, are allowed. */
    private List<String> uploadMethods() {
        if (uploadObstacle.isPresent()) {
            return List.of();
        }
        return uploadHosts.isEmpty() ? List.of("inline", "http") : List.of("inline", "http", "https");
    }

    /** TAPRegExt has no elements for these. */
    private String otherLimits() {
        return ("A query may have %d characters and %d levels of nesting. A synchronous query may run for %d s. Up to %d"
                                + " synchronous queries and %d jobs run at once, and %d of each may wait. Up to %d jobs are kept,"
                                + " in %d bytes.")
                        .formatted(
                                limits.text().maxLength(),
                                limits.text().maxNesting(),
                                limits.syncTime().toSeconds(),
                                limits.syncQueries(),
                                limits.runningJobs(),
                                limits.queued(),
                                limits.storedJobs(),
                                limits.storedBytes())
                + " One client%s may run %d synchronous queries and %d jobs at once."
                        .formatted(
                                clients.atOnce().isPresent() ? "" : " on another machine",
                                clients.syncQueries(limits),
                                clients.runningJobs(limits))
                + allowance(database.memoryBytes(), "memory")
                + allowance(database.temporaryBytes(), "temporary files");
    }

    private static String allowance(OptionalLong bytes, String what) {
        return bytes.isPresent() ? " A query may use " + bytes.getAsLong() + " bytes of " + what + "." : "";
    }

    private static void addLanguage(XmlDocument xml) {
        xml.start("language").element("name", "ADQL");
        xml.start("version")
                .attribute("ivo-id", "ivo://ivoa.net/std/ADQL#v2.0")
                .text("2.0")
                .end();
        xml.start("version")
                .attribute("ivo-id", "ivo://ivoa.net/std/ADQL#v2.1")
                .text("2.1")
                .end();
        xml.element("description", "ADQL with the Gaia DR3 selection function and functions of the ESA Gaia archive");
        Adql.features().stream()
                .collect(groupingBy(LanguageFeature::type, LinkedHashMap::new, toList()))
                .forEach((type, features) -> {
                    xml.start("languageFeatures").attribute("type", type);
                    features.forEach(feature -> xml.start("feature")
                            .element("form", feature.form())
                            .element("description", feature.description())
                            .end());
                    xml.end();
                });
        xml.end();
    }

    private static void addTime(XmlDocument xml, String name, Duration time) {
        xml.start(name)
                .element("default", time.toSeconds())
                .element("hard", time.toSeconds())
                .end();
    }

    private static void addSize(XmlDocument xml, String name, String unit, long usual, long most) {
        xml.start(name).start("default").attribute("unit", unit).text(usual).end();
        xml.start("hard").attribute("unit", unit).text(most).end().end();
    }

    private static void addResource(XmlDocument xml, String standard, String type, String url) {
        xml.start("capability").attribute("standardID", "ivo://ivoa.net/std/" + standard);
        xml.start("interface").attribute("xsi:type", type).attribute("role", type.startsWith("vs:") ? "std" : null);
        xml.start("accessURL").attribute("use", "full").text(url).end().end().end();
    }
}
