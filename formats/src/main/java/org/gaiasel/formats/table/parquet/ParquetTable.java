package org.gaiasel.formats.table.parquet;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import java.util.stream.LongStream;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.OpenTable;
import org.gaiasel.formats.table.input.TableChoice;
import org.gaiasel.udf.GaiaselException;

/** A Parquet file, which falls into parts between its row groups. */
public final class ParquetTable implements OpenTable {
    private final Input input;
    private final Footer footer;

    public ParquetTable(Input input) {
        TableChoice.requireOnly(input);
        this.input = input;
        SeekableByteChannel file = ParquetRows.open(input);
        try (file) {
            this.footer = Footer.read(file, input);
        } catch (IOException | RuntimeException e) {
            throw new GaiaselException(
                    input.name() + ": " + ParquetRows.worded(e).getMessage(), e);
        }
    }

    @Override
    public Rows open() {
        return new ParquetRows(input, footer, 0, footer.groups().size());
    }

    @Override
    public List<Part> parts(long bytes) {
        int groups = footer.groups().size();
        long parts = input.isCompressed() ? 1 : Math.max(1, Math.min(groups, input.size() / bytes));
        return LongStream.range(0, parts)
                .<Part>mapToObj(i -> () ->
                        new ParquetRows(input, footer, (int) (i * groups / parts), (int) ((i + 1) * groups / parts)))
                .toList();
    }
}
