package org.gaiasel.remote;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.jspecify.annotations.Nullable;

/** Reads an archive's {@code /tables} (VOSI 3.3). */
final class TableSet {
    private static final int MOST_COLUMNS = 500_000;
    private static final int LONGEST_TEXT = 10_000;

    /** The names of TAP 1.0 and of PostgreSQL, beside VOTable's. Any other type is taken for text. */
    private static final Map<String, DataType> TYPES = new HashMap<>();

    static {
        Map.of(
                        DataType.BOOLEAN, "boolean bit",
                        DataType.SHORT, "short smallint unsignedbyte int2",
                        DataType.INT, "int integer int4",
                        DataType.LONG, "long bigint int8",
                        DataType.FLOAT, "float real float4",
                        DataType.DOUBLE, "double doubleprecision float8 numeric",
                        DataType.UNICODE_TEXT, "unicodechar",
                        DataType.TIMESTAMP, "timestamp",
                        DataType.BYTES, "binary varbinary blob")
                .forEach((type, names) -> Stream.of(names.split(" ", -1)).forEach(name -> TYPES.put(name, type)));
    }

    private final XMLStreamReader xml;
    private final List<ArchiveTable> tables = new ArrayList<>();
    private int columns;

    private TableSet(XMLStreamReader xml) {
        this.xml = xml;
    }

    static List<ArchiveTable> parse(InputStream document) throws IOException {
        try {
            TableSet set = new TableSet(UntrustedXml.open(document));
            if (!set.nextChild() || !set.xml.getLocalName().equals("tableset")) {
                throw new XMLStreamException("no tableset");
            }
            while (set.nextChild()) {
                set.readSchema();
            }
            return set.tables;
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException broken) {
                throw broken;
            }
            throw new IOException(
                    "its list of tables is cut off, too long or no such list; is this the base URL of a TAP service?",
                    e);
        }
    }

    private void readSchema() throws XMLStreamException {
        Map<String, String> said = new HashMap<>();
        while (nextChild()) {
            if (xml.getLocalName().equals("table")) {
                readTable(said.getOrDefault("name", ""), said.get("description"));
            } else {
                readInto(said);
            }
        }
    }

    private void readTable(String schema, @Nullable String schemaDescription) throws XMLStreamException {
        boolean isView = "view".equals(xml.getAttributeValue(null, "type"));
        Map<String, String> said = new HashMap<>();
        List<Column> found = new ArrayList<>();
        Set<String> indexed = new HashSet<>();
        while (nextChild()) {
            if (xml.getLocalName().equals("column")) {
                readColumn(found, indexed);
            } else {
                readInto(said);
            }
        }
        String name = said.get("name");
        if (name != null) {
            // Older services leave the schema out of a table's name.
            String full = name.contains(".") || name.startsWith("\"") || schema.isEmpty() || schema.equals("default")
                    ? name
                    : schema + "." + name;
            tables.add(
                    new ArchiveTable(schema, schemaDescription, full, isView, said.get("description"), found, indexed));
        }
    }

    private void readColumn(List<Column> found, Set<String> indexed) throws XMLStreamException {
        if (++columns > MOST_COLUMNS) {
            throw new XMLStreamException("too many columns");
        }
        Map<String, String> said = new HashMap<>();
        String arraysize = null;
        String xtype = null;
        boolean isIndexed = false;
        while (nextChild()) {
            if (xml.getLocalName().equals("dataType")) {
                arraysize = xml.getAttributeValue(null, "arraysize");
                xtype = xml.getAttributeValue(null, "extendedType");
            }
            readInto(said);
            isIndexed |= Set.of("indexed", "primary").contains(said.getOrDefault("flag", ""));
        }
        String name = said.get("name");
        if (name != null) {
            Column typed = typed(name, said.getOrDefault("dataType", ""), arraysize, xtype);
            found.add(typed.described(said.get("unit"), said.get("ucd"), said.get("description")));
            if (isIndexed) {
                indexed.add(name);
            }
        }
    }

    private static Column typed(String name, String datatype, @Nullable String arraysize, @Nullable String xtype) {
        String word = datatype.toLowerCase(Locale.ROOT).replaceAll("^adql:|\\s|\\(.*", "");
        DataType type = "timestamp".equals(xtype) ? DataType.TIMESTAMP : TYPES.getOrDefault(word, DataType.TEXT);
        boolean hasShape =
                arraysize != null && arraysize.matches("(\\d{1,9}x)*(\\d{1,9}\\*?|\\*)") && !arraysize.equals("1");
        if (!hasShape || !(type.isNumber() || type == DataType.BOOLEAN)) {
            return Column.of(name, type);
        }
        DataType array = word.equals("unsignedbyte") ? DataType.BYTES : DataType.valueOf(type + "_ARRAY");
        return Column.of(name, array).shaped(arraysize, xtype);
    }

    /** Notes the text of the element at the cursor under its name, and passes the element. */
    private void readInto(Map<String, String> said) throws XMLStreamException {
        String element = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            depth += event == XMLStreamReader.START_ELEMENT ? 1 : event == XMLStreamReader.END_ELEMENT ? -1 : 0;
            if (xml.isCharacters() && text.length() < LONGEST_TEXT) {
                text.append(xml.getText());
            }
        }
        text.setLength(Math.min(text.length(), LONGEST_TEXT));
        if (!text.toString().isBlank()) {
            said.put(element, text.toString().strip());
        }
    }

    private boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT || event == XMLStreamReader.END_ELEMENT) {
                return event == XMLStreamReader.START_ELEMENT;
            }
        }
        return false;
    }
}
