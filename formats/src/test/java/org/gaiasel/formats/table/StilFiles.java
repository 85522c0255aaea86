package org.gaiasel.formats.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import uk.ac.starlink.fits.FitsTableWriter;
import uk.ac.starlink.fits.VariableFitsTableWriter;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableWriter;
import uk.ac.starlink.votable.DataFormat;
import uk.ac.starlink.votable.FitsPlusTableWriter;
import uk.ac.starlink.votable.VOTableWriter;

/** One table of every type, as TOPCAT's library writes it in each format. */
enum StilFiles {
    TABLEDATA,
    BINARY,
    BINARY2,
    FITS_IN_VOTABLE,
    FITS_PLUS,
    FITS_WITH_HEAP,
    FITS;

    @SuppressWarnings("deprecation")
    byte[] bytes() throws IOException {
        StarTableWriter writer = switch (this) {
            case TABLEDATA -> new VOTableWriter(DataFormat.TABLEDATA, true);
            case BINARY -> new VOTableWriter(DataFormat.BINARY, true);
            case BINARY2 -> new VOTableWriter(DataFormat.BINARY2, true);
            case FITS_IN_VOTABLE -> new VOTableWriter(DataFormat.FITS, true);
            case FITS_PLUS -> new FitsPlusTableWriter();
            case FITS_WITH_HEAP -> new VariableFitsTableWriter();
            case FITS -> new FitsTableWriter();
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.writeStarTable(table(), out);
        return out.toByteArray();
    }

    private static StarTable table() {
        Object[] row = {
            true,
            (short) -3,
            70_000,
            4295806720123456789L,
            17.641426f,
            0.1,
            "a 'b' <c>",
            "2016-01-31T12:00:00.5",
            new double[] {310.5, -27.5},
            new long[] {1, 4295806720123456789L},
            new float[] {1, Float.NaN},
            new boolean[] {true, false}
        };
        String[] names = "flag small medium source_id g x note seen position ids fluxes flags".split(" ", -1);
        ColumnInfo[] columns = new ColumnInfo[row.length];
        Object[] nulls = row.clone();
        for (int i = 0; i < row.length; i++) {
            columns[i] = new ColumnInfo(names[i], row[i].getClass(), null);
            if (columns[i].isArray()) {
                columns[i].setShape(new int[] {names[i].equals("ids") ? -1 : 2});
            } else {
                nulls[i] = null;
            }
        }
        columns[4].setUnitString("mag");
        columns[4].setUCD("phot.mag");
        columns[4].setDescription("Brightness");
        columns[7].setXtype("timestamp");
        columns[8].setXtype("point");
        RowListStarTable table = new RowListStarTable(columns);
        table.addRow(row);
        table.addRow(nulls);
        return table;
    }
}
