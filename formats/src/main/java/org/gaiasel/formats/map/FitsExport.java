package org.gaiasel.formats.map;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.internal.Healpix;

/** The three kinds of HEALPix table in FITS. A row holds one cell, since TOPCAT cannot plot healpy's rows of 1,024. */
record FitsExport(MapExport export) {
    void writeHealpix(OutputStream out) throws IOException {
        int order = export.map().maxOrder();
        EvenCells cells = new EvenCells(export.map());
        Map<String, Object> keywords = new HashMap<>(Map.of("ORDERING", "NESTED", "NSIDE", 1 << order));
        List<CellRows.Field> fields = new ArrayList<>(export.valueFields());
        if (cells.fillsSky()) {
            keywords.putAll(Map.of("INDXSCHM", "IMPLICIT", "OBJECT", "FULLSKY"));
            keywords.putAll(Map.of("FIRSTPIX", 0, "LASTPIX", Healpix.cellCount(order) - 1));
        } else {
            keywords.putAll(Map.of("INDXSCHM", "EXPLICIT", "OBJECT", "PARTIAL"));
            fields.add(0, CellRows.CELL.named("PIXEL"));
        }
        write(cells, fields, export.description(), keywords, out);
    }

    /** Holes are written out, as NaN: gaiaunlimited would answer for a missing cell from its neighbour. */
    void writeUniq(OutputStream out) throws IOException {
        M10Map map = export.map();
        Stream<M10Map.Cell> holes = Coverage.of(map, cell -> true).rest().fewestCells();
        List<CellRows.Field> fields = new ArrayList<>(export.valueFields());
        fields.add(0, CellRows.UNIQ);
        write(
                Stream.concat(map.cells().stream(), holes).iterator(),
                fields,
                export.description(),
                Map.of("ORDERING", "NUNIQ", "INDXSCHM", "EXPLICIT", "MOCORDER", map.maxOrder()),
                out);
    }

    /** MOC 2.0, with the keywords that readers of version 1 look for as well. */
    void writeMoc(Coverage coverage, double least, OutputStream out) throws IOException {
        Map<String, Object> keywords = new HashMap<>(Map.of("ORDERING", "NUNIQ", "MOCORDER", coverage.order()));
        keywords.putAll(
                Map.of("MOCVERS", "2.0", "MOCDIM", "SPACE", "MOCORD_S", coverage.order(), "MOCTOOL", "gaiasel"));
        write(
                coverage.fewestCells().iterator(),
                List.of(CellRows.UNIQ),
                export.description() + " These are the cells in which it is at least " + least + ".",
                keywords,
                out);
    }

    private void write(
            Iterator<M10Map.Cell> cells,
            List<CellRows.Field> fields,
            String description,
            Map<String, Object> ofLayout,
            OutputStream out)
            throws IOException {
        Map<String, Object> keywords = new HashMap<>(ofLayout);
        keywords.putAll(Map.of("PIXTYPE", "HEALPIX", "COORDSYS", "C"));
        keywords.putAll(export.keywords());
        List<CellRows.Field> inCapitals = fields.stream()
                .map(field -> field.named(field.column().name().toUpperCase(Locale.ROOT)))
                .toList();
        OutputFormat.FITS.write(new CellRows(cells, inCapitals), export.heading(description, keywords), out);
    }
}
