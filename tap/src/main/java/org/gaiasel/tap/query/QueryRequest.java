package org.gaiasel.tap.query;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.tap.upload.Upload;

/**
 * A query and how it is to be answered (TAP 2.7).
 *
 * @param isGzipFile whether the result itself is compressed, whatever is done for its transport
 * @param maxRows {@link Long#MAX_VALUE} for all of them
 */
public record QueryRequest(
        String adql, OutputFormat format, String contentType, boolean isGzipFile, long maxRows, List<Upload> uploads) {
    private static final Set<String> LANGUAGES = Set.of("ADQL", "ADQL-2.0", "ADQL-2.1");
    private static final int LONGEST_RUN_ID = 64;

    public static QueryRequest of(Parameters parameters, Limits limits) {
        String language = required(parameters, "LANG", "send LANG=ADQL").strip();
        if (LANGUAGES.stream().noneMatch(language::equalsIgnoreCase)) {
            throw TapFault.badRequest("unknown query language " + language + "; send LANG=ADQL");
        }
        if (parameters.single("RUNID").orElse("").length() > LONGEST_RUN_ID) {
            throw TapFault.badRequest("RUNID may have at most " + LONGEST_RUN_ID + " characters");
        }
        String formatName = formatOf(parameters);
        OutputFormat format = OutputFormat.named(formatName);
        return new QueryRequest(
                required(parameters, "QUERY", "it holds the ADQL"),
                format,
                format.contentType(formatName),
                // astroquery, which sends TAPCLIENT, can read FITS only as the ESA archive sends it: gzipped.
                format == OutputFormat.FITS && !parameters.all("TAPCLIENT").isEmpty(),
                Math.min(parameters.number("MAXREC", 0).orElse(limits.defaultRows()), limits.maxRows()),
                Upload.parse(parameters.all("UPLOAD")));
    }

    /** The first wins: astroquery sends the user's choice, and then a second FORMAT that describes its upload. */
    private static String formatOf(Parameters parameters) {
        return Stream.concat(parameters.all("RESPONSEFORMAT").stream(), parameters.all("FORMAT").stream())
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("votable");
    }

    private static String required(Parameters parameters, String name, String advice) {
        return parameters
                .single(name)
                .orElseThrow(() -> TapFault.badRequest("the parameter " + name + " is missing; " + advice));
    }
}
