package org.gaiasel.formats.table.votable;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.XmlCursor;

/** The INFO elements of a VOTable, in which a service says whether its result is whole. */
public final class VotableInfos {
    private VotableInfos() {}

    /**
     * Passes over the rows without decoding them.
     *
     * @throws org.gaiasel.udf.GaiaselException if the file is cut off, or is no VOTable
     */
    public static List<Info> of(Input input) throws IOException {
        List<Info> infos = new ArrayList<>();
        try (XmlCursor xml = new XmlCursor(input.text(null), input.name())) {
            if (!xml.nextElement() || !xml.name().equals("VOTABLE")) {
                throw xml.fault("this is not a VOTable");
            }
            while (xml.nextElement()) {
                if (xml.name().equals("INFO")) {
                    infos.add(read(xml));
                }
            }
        }
        return infos;
    }

    /** Reads the element at the cursor, and passes it. */
    static Info read(XmlCursor xml) {
        return new Info(
                Objects.toString(xml.attribute("name"), ""),
                Objects.toString(xml.attribute("value"), ""),
                xml.attribute("ucd"),
                xml.text());
    }
}
