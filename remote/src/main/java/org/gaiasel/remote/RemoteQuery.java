package org.gaiasel.remote;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A query for an archive.
 *
 * @param uploads VOTables, under their names in {@code TAP_UPLOAD}
 * @param maxRows how many rows are of use
 * @param isLong whether to send it as a job at once, without trying {@code /sync}
 */
public record RemoteQuery(String adql, Map<String, Path> uploads, long maxRows, boolean isLong) {
    /** Without a MAXREC, a service applies its default, which may be far below its limit. */
    public static final long ALL_ROWS = 2_000_000_000;

    public RemoteQuery {
        maxRows = Math.min(maxRows, ALL_ROWS);
    }

    public static RemoteQuery of(String adql) {
        return new RemoteQuery(adql, Map.of(), ALL_ROWS, false);
    }

    /** REQUEST is no longer part of TAP, but NOIRLab needs it. AIP takes several uploads only in one parameter. */
    Form form(long cap, Optional<String> queue) {
        Map<String, String> fields = new HashMap<>(Map.of(
                "REQUEST",
                "doQuery",
                "LANG",
                "ADQL",
                "FORMAT",
                "votable",
                "QUERY",
                adql,
                "MAXREC",
                String.valueOf(Math.min(maxRows, cap))));
        queue.ifPresent(name -> fields.put("QUEUE", name));
        Map<String, Path> parts = new TreeMap<>();
        // A part that had a table's own name could be taken for a parameter, such as FORMAT.
        uploads.forEach((name, file) -> parts.put("upload_" + name, file));
        if (!uploads.isEmpty()) {
            fields.put(
                    "UPLOAD",
                    uploads.keySet().stream()
                            .sorted()
                            .map(name -> name + ",param:upload_" + name)
                            .collect(joining(";")));
        }
        return new Form(fields, parts);
    }
}
