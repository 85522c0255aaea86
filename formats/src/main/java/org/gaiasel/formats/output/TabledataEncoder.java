package org.gaiasel.formats.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.xml.XmlWriter;
import org.jspecify.annotations.Nullable;

/** VOTable's TABLEDATA: an element for each value, and an empty one for a missing value. */
final class TabledataEncoder implements Encoder {
    private final XmlWriter xml;

    TabledataEncoder(List<Column> columns, Heading heading, OutputStream out) throws IOException {
        xml = VotableDocument.startData(columns, heading, out)
                .start("TABLEDATA")
                .line();
    }

    @Override
    public void row(@Nullable Object[] values) throws IOException {
        xml.start("TR");
        for (Object value : values) {
            xml.start("TD")
                    .text(value == null ? null : ValueText.VOTABLE.of(value))
                    .end();
        }
        xml.end().line();
    }

    @Override
    public void finish(List<Info> trailing) throws IOException {
        VotableDocument.finish(xml.end(), trailing);
    }
}
