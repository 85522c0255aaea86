package org.gaiasel.formats.table.fits;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

/** The comment cards in which astropy keeps what FITS cannot say about the columns. */
final class AstropyComments {
    private static final int CARD = 80;
    private static final String COMMENT = "COMMENT ";

    private AstropyComments() {}

    /** Returns the lines of YAML. One that does not fit a card ends in a backslash, and goes on in the next. */
    static List<String> in(String cards) {
        String text = IntStream.range(0, cards.length() / CARD)
                .filter(card -> cards.startsWith(COMMENT, card * CARD))
                .mapToObj(card -> cards.substring(card * CARD + COMMENT.length(), (card + 1) * CARD)
                        .stripTrailing())
                .dropWhile(line -> !line.endsWith("--BEGIN-ASTROPY-SERIALIZED-COLUMNS--"))
                .skip(1)
                .takeWhile(line -> !line.endsWith("--END-ASTROPY-SERIALIZED-COLUMNS--"))
                .collect(joining("\n"));
        return text.replace("\\\n", "").lines().toList();
    }
}
