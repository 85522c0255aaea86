package org.gaiasel.formats.map;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.Input;
import uk.ac.starlink.fits.FitsHeader;
import uk.ac.starlink.fits.FitsUtil;
import uk.ac.starlink.fits.ParsedCard;

/** The first table of a FITS file, with the keywords of its header. */
record FitsMapTable(TableFile table, @Override Map<String, String> keywords) implements MapTable {
    static final String MAGIC = "SIMPLE  =";

    static FitsMapTable open(Input input) throws IOException {
        TableFile table = TableFile.of(input);
        table.rows().close(); // it has the better words for a file with no table, or a damaged header
        try (InputStream in = input.bytes()) {
            FitsHeader header = FitsUtil.readHeader(in);
            while (!String.valueOf(header.getStringValue("XTENSION")).endsWith("TABLE")) {
                in.skipNBytes(header.getDataByteCount());
                header = FitsUtil.readHeader(in);
            }
            Map<String, String> keywords = new HashMap<>();
            for (ParsedCard<?> card : header.getCards()) {
                if (card.getKey() != null && card.getValue() != null) {
                    // Only the header joins text that goes on over several cards.
                    String text = header.getStringValue(card.getKey());
                    keywords.put(
                            card.getKey(), text != null ? text : card.getValue().toString());
                }
            }
            return new FitsMapTable(table, keywords);
        }
    }

    @Override
    public Rows rows() {
        return table.rows();
    }
}
