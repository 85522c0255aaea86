package org.gaiasel.tap.scs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.output.TableWriter;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.formats.table.votable.VotableInfos;

/**
 * Turns a query's result into a cone search's. It starts from the finished VOTable, so it does not matter who ran the query.
 */
public final class ConeAnswer {
    private ConeAnswer() {}

    /** Writes TABLEDATA, which clients as old as the standard can read. */
    public static void write(Path result, ConeQuery query, OutputStream out) throws IOException {
        Input input = new Input(result, "the result", ReadOptions.DEFAULT);
        List<Info> infos = VotableInfos.of(input);
        Heading heading = new Heading(
                "result",
                null,
                infos.stream().filter(info -> !info.isOverflow()).toList());
        try (Rows rows = new ConeRows(TableFile.of(input).rows(), query);
                TableWriter writer = OutputFormat.VOTABLE_TD.open(rows.columns(), heading, out)) {
            while (rows.next()) {
                writer.write(rows);
            }
            writer.finish(infos.stream().filter(Info::isOverflow).toArray(Info[]::new));
        }
    }
}
