package org.gaiasel.tap.query;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.zip.GZIPOutputStream;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.output.TableWriter;

/** Writes a result in the form that was asked for. */
record Delivery(QueryRequest request, Channel channel, QueryRunner.Destination destination) {
    /**
     * Writes as many rows as were asked for.
     *
     * @param isCut whether MAXREC has left rows out; asked once they are written
     * @param shortfall says how an archive's cap has left rows out, if it has
     */
    Outcome deliver(Rows rows, List<Info> infos, BooleanSupplier isCut, Optional<String> shortfall) throws IOException {
        List<Info> all = new ArrayList<>(infos);
        shortfall.ifPresent(why -> all.add(Info.warning("Rows are missing (OVERFLOW): " + why + ".")));
        if (shortfall.isPresent()
                && channel != Channel.COMMAND
                && Set.of(OutputFormat.CSV, OutputFormat.TSV).contains(request.format())) {
            throw TapFault.badRequest(
                    shortfall.get()
                            + ". CSV and TSV cannot say that rows are missing; to have those that there are, ask for a VOTable");
        }
        Heading heading = new Heading("result", null, all);
        BooleanSupplier lacksRows = () -> isCut.getAsBoolean() || shortfall.isPresent();
        OutputStream out = destination.open();
        if (!request.isGzipFile()) {
            return write(rows, heading, lacksRows, out);
        }
        GZIPOutputStream compressed = new GZIPOutputStream(out, 1 << 16);
        Outcome outcome = write(rows, heading, lacksRows, compressed);
        compressed.finish();
        return outcome;
    }

    private Outcome write(Rows rows, Heading heading, BooleanSupplier isCut, OutputStream out) throws IOException {
        OutputFormat format = request.format();
        long count = 0;
        try (TableWriter writer = format.open(rows.columns(), heading, out)) {
            try {
                while (rows.next() && count < request.maxRows()) {
                    writer.write(rows);
                    count++;
                }
            } catch (RuntimeException e) {
                TapFault fault = TapFault.of(e);
                if (format.keepsTrailingInfos()) {
                    writer.finish(Info.error(fault.words()));
                }
                throw fault;
            }
            writer.finish(isCut.getAsBoolean() ? new Info[] {Info.OVERFLOW} : new Info[0]);
            return new Outcome(count, isCut.getAsBoolean(), Provenance.warnings(heading));
        }
    }
}
