package org.gaiasel.formats.table.votable;

import java.io.StringReader;
import java.util.List;
import org.gaiasel.common.table.Column;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.input.XmlCursor;
import org.gaiasel.udf.GaiaselException;

/** A VOTable without data, which a file of another format carries to describe its columns. */
public final class Descriptions {
    private Descriptions() {}

    /** If the document is damaged, warns and returns no columns. */
    public static List<Column> in(String document, Input input) {
        try (XmlCursor xml = new XmlCursor(new StringReader(document), input.name())) {
            return new Document(xml, input, new TableChoice(input, null), info -> {})
                    .chosenTable().stream().map(VotableField::column).toList();
        } catch (GaiaselException e) {
            input.warn("the VOTable that describes its columns is damaged, and is ignored");
            return List.of();
        }
    }
}
