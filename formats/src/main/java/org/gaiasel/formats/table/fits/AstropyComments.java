package org.gaiasel.formats.table.fits;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import uk.ac.starlink.fits.CardType;
import uk.ac.starlink.fits.FitsHeader;

/** The comment cards in which astropy keeps what FITS cannot say about the columns. */
final class AstropyComments {
    private AstropyComments() {}

    /** Returns the lines of YAML. One that does not fit a card ends in a backslash, and goes on in the next. */
    static List<String> in(FitsHeader header) {
        String text = Stream.of(header.getCards())
                .filter(card -> card.getType() == CardType.COMMENT)
                .map(card -> Objects.toString(card.getComment(), "").stripTrailing())
                .dropWhile(line -> !line.endsWith("--BEGIN-ASTROPY-SERIALIZED-COLUMNS--"))
                .skip(1)
                .takeWhile(line -> !line.endsWith("--END-ASTROPY-SERIALIZED-COLUMNS--"))
                .collect(joining("\n"));
        return text.replace("\\\n", "").lines().toList();
    }
}
