package org.gaiasel.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.CoordinateSystem;
import org.gaiasel.common.xml.XmlWriter;
import org.jspecify.annotations.Nullable;

/** All of a VOTable but its rows. */
final class VotableDocument {
    private VotableDocument() {}

    static XmlWriter start(OutputStream out) throws IOException {
        // The namespace has stayed the same since version 1.3.
        return new XmlWriter(out)
                .start("VOTABLE")
                .attribute("version", "1.4")
                .attribute("xmlns", "http://www.ivoa.net/xml/VOTable/v1.3")
                .line();
    }

    /** Starts a document, as far as the inside of its one resource. */
    static XmlWriter startResource(OutputStream out, List<Info> infos) throws IOException {
        XmlWriter xml = start(out);
        xml.start("RESOURCE").attribute("type", "results").line();
        infos(xml, infos);
        return xml;
    }

    /** Starts a document, as far as the inside of its DATA element. */
    static XmlWriter startData(List<Column> columns, Heading heading, OutputStream out) throws IOException {
        return startTable(columns, heading, out).start("DATA");
    }

    /** Returns a whole document that only describes a table, for a file of another format to carry. */
    static String withoutData(List<Column> columns, Heading heading, List<Info> trailing) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XmlWriter xml = startTable(columns, heading, bytes).end().line();
        infos(xml, trailing);
        xml.finish();
        return bytes.toString(UTF_8);
    }

    private static XmlWriter startTable(List<Column> columns, Heading heading, OutputStream out) throws IOException {
        XmlWriter xml = startResource(out, heading.infos());
        List<CoordinateSystem> systems = columns.stream()
                .map(Column::coordinateSystem)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        for (CoordinateSystem system : systems) {
            xml.start("COOSYS")
                    .attribute("ID", idOf(system, systems))
                    .attribute("system", system.system())
                    .attribute("equinox", system.equinox())
                    .attribute("epoch", system.epoch())
                    .end()
                    .line();
        }
        xml.start("TABLE").attribute("name", heading.name());
        xml.element("DESCRIPTION", heading.description()).line();
        for (Column column : columns) {
            // No ID: astropy would name the column by it.
            xml.start("FIELD")
                    .attribute("name", column.name())
                    .attribute("datatype", column.type().votableName())
                    .attribute("arraysize", column.arraysize())
                    .attribute("xtype", column.xtype())
                    .attribute("unit", column.unit())
                    .attribute("ucd", column.ucd())
                    .attribute("utype", column.utype())
                    .attribute("ref", idOf(column.coordinateSystem(), systems))
                    .element("DESCRIPTION", column.description())
                    .end()
                    .line();
        }
        return xml;
    }

    private static @Nullable String idOf(@Nullable CoordinateSystem system, List<CoordinateSystem> all) {
        return system == null ? null : "gaiasel_coosys_" + (all.indexOf(system) + 1);
    }

    /** Ends a document, from the inside of its DATA element. */
    static void finish(XmlWriter xml, List<Info> trailing) throws IOException {
        xml.end().line().end().line();
        infos(xml, trailing);
        xml.finish();
    }

    private static void infos(XmlWriter xml, List<Info> infos) throws IOException {
        for (Info info : infos) {
            // astroquery finds an error by the exact text of this tag, so the attributes' order matters.
            xml.start("INFO")
                    .attribute("name", info.name())
                    .attribute("value", info.value())
                    .attribute("ucd", info.ucd())
                    .text(info.text())
                    .end()
                    .line();
        }
    }
}
