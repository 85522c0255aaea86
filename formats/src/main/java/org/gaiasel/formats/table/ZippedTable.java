package org.gaiasel.formats.table;

import java.util.List;
import java.util.regex.Pattern;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.formats.table.input.ZipArchive;
import org.gaiasel.formats.table.text.CdsTable;
import org.gaiasel.formats.table.xlsx.Workbook;
import org.gaiasel.udf.GaiaselException;

/** The one table in a zip, or the one that is selected. Notes, and what a Mac adds, are not tables. */
final class ZippedTable {
    private static final Pattern NOT_A_TABLE = Pattern.compile(
            "(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|(read_?me|licen[cs]e)[^/]*|thumbs\\.db|.*\\.(md|pdf|png|jpe?g|html?|json|py|ipynb|md5|sha256))");

    private ZippedTable() {}

    static OpenTable in(Input input) {
        ZipArchive zip = new ZipArchive(input);
        if (Workbook.isIn(zip)) {
            return new Workbook(input, zip).chosenSheet();
        }
        List<String> tables = zip.names().stream()
                .filter(NOT_A_TABLE.asMatchPredicate().negate())
                .toList();
        String selection = input.options().selection();
        if (tables.isEmpty() || zip.names().contains("mimetype") || zip.names().contains("[Content_Types].xml")) {
            throw new GaiaselException(input.name()
                    + (tables.isEmpty()
                            ? " is a zip that holds no table"
                            : " is a document, or a spreadsheet other than xlsx; save the table as xlsx or CSV"));
        }
        // The order of a zip's files is chance, so the first has no claim.
        if (tables.size() > 1 && selection == null) {
            TableChoice choice = new TableChoice(input);
            tables.forEach(choice::offer);
            throw new GaiaselException(input.name() + " is a zip of several files; " + choice.advice());
        }
        boolean selectsWithin = tables.size() == 1 && !tables.get(0).endsWith(String.valueOf(selection));
        String name = selectsWithin ? tables.get(0) : TableChoice.among(tables, table -> table, input);
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        return Formats.detect(
                zip.member(name, selectsWithin ? selection : null),
                name.substring(folder.length()),
                CdsTable.READ_ME_NAMES.stream()
                        .map(readMe -> folder + readMe)
                        .filter(zip.names()::contains)
                        .findFirst()
                        .map(readMe -> zip.member(readMe, null)));
    }
}
