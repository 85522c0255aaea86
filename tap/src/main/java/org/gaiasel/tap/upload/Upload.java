package org.gaiasel.tap.upload;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gaiasel.udf.GaiaselException;

/** A table that a query knows as {@code TAP_UPLOAD.name}, and the URI of its content (DALI 3.4.5). */
public record Upload(String name, String uri) {
    private static final int MOST = 100;
    private static final String INLINE = "param:";
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
    /** Clients join pairs with a semicolon, which a URL may hold too. */
    private static final Pattern BETWEEN_PAIRS = Pattern.compile(";(?=[^,;/]*,\\s*[A-Za-z]+:)|;\\s*$");

    /** Reads the values of all the UPLOAD parameters of a query. */
    public static List<Upload> parse(List<String> values) {
        List<Upload> uploads = new ArrayList<>();
        for (String pair : values.stream().flatMap(BETWEEN_PAIRS::splitAsStream).toList()) {
            if (!pair.isBlank()) {
                Upload upload = parsePair(pair);
                if (uploads.stream().anyMatch(other -> other.name.equalsIgnoreCase(upload.name))) {
                    throw new GaiaselException("two uploads are named " + upload.name);
                }
                if (uploads.size() == MOST) {
                    throw new GaiaselException("a query may have at most " + MOST + " uploads");
                }
                uploads.add(upload);
            }
        }
        return List.copyOf(uploads);
    }

    private static Upload parsePair(String pair) {
        String[] halves = pair.split(",", 2);
        if (halves.length < 2) {
            throw new GaiaselException("UPLOAD must be a name and a URI, as in stars,param:file; it is " + pair);
        }
        if (!NAME.matcher(halves[0].strip()).matches()) {
            throw new GaiaselException(
                    "the name of an upload is a letter followed by letters, digits or underscores, not " + halves[0]);
        }
        return new Upload(halves[0].strip(), halves[1].strip());
    }

    /** Returns the name of the part of the request that holds the table, unless it is to be fetched. */
    public Optional<String> part() {
        return uri.startsWith(INLINE) ? Optional.of(uri.substring(INLINE.length())) : Optional.empty();
    }
}
