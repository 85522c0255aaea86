package org.gaiasel.testing;

import java.util.Optional;
import java.util.regex.Pattern;

/** How the ADQL of the {@link EsaStandIn} differs from that of the service behind it. */
final class EsaDialect {
    private static final Pattern LACKED = Pattern.compile(
            "(?i)\\b(CASE|WITH|UNION|INTERSECT|EXCEPT|CAST|NULLS|MOC|gaiasel_\\w+|ivo_\\w+)\\b|GROUP BY \\(|GROUP BY \\w+\\(");
    private static final String NUMBER = "\\(?(-?[\\d.]+)\\)?";
    private static final Pattern BOX =
            Pattern.compile("CONTAINS\\(POINT\\('ICRS', ([\\w.]+), ([\\w.]+)\\), BOX\\('ICRS', N, N, N, N\\)\\)"
                    .replace(" N", " " + NUMBER));

    private EsaDialect() {}

    static Optional<String> refusal(String adql) {
        return LACKED.matcher(adql).results().findFirst().map(word -> "Encountered " + word.group());
    }

    /** A BOX is ranges of ra and dec. {@code esa_twice} is a function that only this archive has, and {@code SAMPLE} a keyword. */
    static String forBackend(String adql) {
        return BOX.matcher(adql)
                .replaceAll("IF_THEN_ELSE(ABS($1 - ($3)) < $5 / 2.0 AND ABS($2 - ($4)) < $6 / 2.0, 1, 0)")
                .replaceAll("(?i)esa_twice\\(([^()]*)\\)", "(2.0 * $1)")
                .replace(" SAMPLE 100%", "");
    }
}
