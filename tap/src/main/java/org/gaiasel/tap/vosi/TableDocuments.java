package org.gaiasel.tap.vosi;

import org.gaiasel.common.xml.XmlDocument;
import org.gaiasel.tap.vosi.TapSchema.Column;
import org.gaiasel.tap.vosi.TapSchema.Schema;
import org.gaiasel.tap.vosi.TapSchema.Table;

/**
 * The documents of {@code /tables} (VOSI 3.3), in the terms of VODataService 1.1.
 *
 * @param hasEsaFlags whether each column has an attribute that the schema forbids and without which astroquery fails
 */
public record TableDocuments(TapSchema tapSchema, boolean hasEsaFlags) {

    public byte[] tableSet() {
        return XmlDocument.document(xml -> {
            root(xml, "vosi:tableset");
            for (Schema schema : tapSchema.schemas()) {
                xml.start("schema").element("name", schema.schemaName()).element("description", schema.description());
                tapSchema.tables().stream()
                        .filter(table -> table.schemaName().equals(schema.schemaName()))
                        .forEach(table -> describe(xml.start("table"), table).end());
                xml.end();
            }
        });
    }

    public byte[] table(Table table) {
        return XmlDocument.document(xml -> describe(root(xml, "vosi:table"), table));
    }

    private XmlDocument root(XmlDocument xml, String name) {
        return xml.start(name)
                .attribute("xmlns:vosi", "http://www.ivoa.net/xml/VOSITables/v1.0")
                .attribute("xmlns:vs", Capabilities.DATA_SERVICE)
                .attribute("xmlns:xsi", XmlDocument.SCHEMA_INSTANCE)
                .attribute("xmlns:esatapplus", hasEsaFlags ? "http://esa.int/xml/EsaTapPlus" : null);
    }

    private XmlDocument describe(XmlDocument xml, Table table) {
        xml.attribute("type", table.tableType().equals("view") ? "view" : "base_table")
                .element("name", table.tableName())
                .element("description", table.description());
        tapSchema.columnsOf(table).forEach(column -> add(xml, column));
        tapSchema.keys().stream()
                .filter(key -> key.fromTable().equals(table.tableName()))
                .forEach(key -> add(xml, key));
        return xml;
    }

    private void add(XmlDocument xml, Column column) {
        xml.start("column")
                .attribute("std", column.std() == 1)
                .attribute("esatapplus:flags", hasEsaFlags ? "0" : null)
                .element("name", column.columnName())
                .element("description", column.description())
                .element("unit", column.unit())
                .element("ucd", column.ucd())
                .element("utype", column.utype());
        xml.start("dataType")
                .attribute("xsi:type", "vs:VOTableType")
                .attribute("arraysize", column.arraysize())
                .attribute("extendedType", column.xtype())
                .text(column.datatype())
                .end();
        xml.element("flag", column.indexed() == 1 ? "indexed" : null)
                .element("flag", column.principal() == 1 ? "principal" : null)
                .end();
    }

    private static void add(XmlDocument xml, TapSchema.Key key) {
        xml.start("foreignKey").element("targetTable", key.targetTable());
        xml.start("fkColumn").element("fromColumn", key.fromColumn()).element("targetColumn", key.targetColumn());
        xml.end().end();
    }
}
