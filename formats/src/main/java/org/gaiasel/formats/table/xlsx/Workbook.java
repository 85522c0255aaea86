package org.gaiasel.formats.table.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.input.XmlCursor;
import org.gaiasel.formats.table.input.ZipArchive;
import org.gaiasel.formats.table.text.CsvTable;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;

/** The sheets of an xlsx file. */
public final class Workbook {
    private static final String BOOK = "xl/workbook.xml";
    private static final int MOST_SHEETS = 1000;

    private final Input input;
    private final ZipArchive zip;

    private record Sheet(String name, String part) {}

    public Workbook(Input input, ZipArchive zip) {
        this.input = input;
        this.zip = zip;
    }

    public static boolean isIn(ZipArchive zip) {
        return zip.names().contains(BOOK);
    }

    /** Hidden sheets and those with no value are not counted. */
    public OpenTable chosenSheet() {
        Map<String, String> parts = parts();
        List<Sheet> sheets = new ArrayList<>();
        boolean countsFrom1904 = false;
        try (XmlCursor xml = open(BOOK)) {
            while (xml.nextElement() && sheets.size() < MOST_SHEETS) {
                countsFrom1904 |= xml.name().equals("workbookPr")
                        && String.valueOf(xml.attribute("date1904")).matches("1|true");
                if (xml.name().equals("sheet")
                        && !String.valueOf(xml.attribute("state")).matches("hidden|veryHidden")) {
                    String part = parts.remove(xml.attribute("id"));
                    if (part != null && hasValues(part)) {
                        sheets.add(new Sheet(Objects.toString(xml.attribute("name"), ""), part));
                    }
                }
            }
        }
        if (sheets.isEmpty()) {
            throw new GaiaselException(input.name() + " is a workbook with no values in any sheet");
        }
        Sheet sheet = chosen(sheets);
        SharedStrings strings = read("xl/sharedStrings.xml", SharedStrings::new).orElseGet(SharedStrings::new);
        DateStyles dates = new DateStyles(countsFrom1904);
        read("xl/styles.xml", dates::learn);
        int width = width(sheet);
        String name = sheets.size() == 1 ? input.name() : input.name() + " sheet " + BadValue.quoted(sheet.name);
        return CsvTable.withCommas(
                input.part(name, null, () -> new SheetText(open(sheet.part), strings, dates, width, input::warn)));
    }

    /** A first sheet of one column is a cover or a note, if a wider one follows. */
    private Sheet chosen(List<Sheet> sheets) {
        if (input.options().selection() == null
                && sheets.size() > 1
                && width(sheets.get(0)) == 1
                && width(sheets.get(1)) > 1) {
            TableChoice choice = new TableChoice(input);
            sheets.forEach(sheet -> choice.offer(sheet.name));
            input.warn("its first sheet has only one column, so the second is read; " + choice.advice());
            return sheets.get(1);
        }
        return TableChoice.among(sheets, Sheet::name, input);
    }

    private int width(Sheet sheet) {
        return read(sheet.part, SheetText::width).orElse(0);
    }

    /** The files of the sheets, by their ids. */
    private Map<String, String> parts() {
        Map<String, String> parts = new HashMap<>();
        try (XmlCursor xml = open("xl/_rels/workbook.xml.rels")) {
            while (xml.nextElement() && parts.size() < MOST_SHEETS) {
                String target = Objects.toString(xml.attribute("Target"), "");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                if (String.valueOf(xml.attribute("Type")).endsWith("/worksheet") && !parts.containsValue(part)) {
                    parts.put(xml.attribute("Id"), part);
                }
            }
        }
        return parts;
    }

    private boolean hasValues(String part) {
        try (XmlCursor xml = open(part)) {
            while (xml.nextElement()) {
                if (xml.name().equals("v") || xml.name().equals("is")) {
                    return true;
                }
            }
            return false;
        }
    }

    private <T> Optional<T> read(String part, Function<XmlCursor, T> reader) {
        if (!zip.names().contains(part)) {
            return Optional.empty();
        }
        try (XmlCursor xml = open(part)) {
            return Optional.of(reader.apply(xml));
        }
    }

    private XmlCursor open(String part) {
        Input member = zip.member(part, null);
        try {
            return new XmlCursor(member.unicodeText(), member.name());
        } catch (IOException e) {
            throw Input.fault(member.name(), e);
        }
    }
}
