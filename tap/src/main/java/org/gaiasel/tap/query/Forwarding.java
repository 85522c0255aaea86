package org.gaiasel.tap.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.adql.typed.GaiaIds;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Heading;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.output.OutputFormat;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.gaia.RoleReport;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.gateway.Route;
import org.gaiasel.remote.QueryResult;
import org.gaiasel.remote.RemoteQuery;
import org.gaiasel.tap.upload.Upload;
import org.gaiasel.tap.upload.UploadFolder;
import org.gaiasel.udf.GaiaselException;

/** Answers a query that has nothing of ours with the archive's own table. */
record Forwarding(Gateway gateway, Route route, UploadFolder folder, long uploadBytes, Cancellation cancellation) {
    Outcome answer(Delivery delivery) throws IOException {
        QueryRequest request = delivery.request();
        List<Info> warnings = new ArrayList<>();
        Map<String, Path> uploads = new HashMap<>();
        for (Upload upload : request.uploads()) {
            uploads.put(upload.name(), asVotable(upload, warnings));
        }
        // One row more tells whether MAXREC has cut any.
        long wanted = request.maxRows() == 0 ? 0 : Math.min(request.maxRows(), RemoteQuery.ALL_ROWS) + 1;
        RemoteQuery query = new RemoteQuery(request.adql(), uploads, wanted, delivery.channel() == Channel.JOB);
        try (QueryResult result = gateway.forward(query, cancellation::check);
                Rows rows = result.open()) {
            List<Info> infos = new ArrayList<>(
                    Provenance.ofForwarded(request.adql(), gateway.archive(), route.archiveTables(), result.infos()));
            warnings.stream().filter(warning -> !infos.contains(warning)).forEach(infos::add);
            boolean isCapped = result.isCut() && result.rows() < request.maxRows();
            return delivery.deliver(
                    rows,
                    infos,
                    () -> result.isCut() || result.rows() > request.maxRows(),
                    isCapped ? Optional.of(gateway.shortfall(result.rows())) : Optional.empty());
        }
    }

    /** A VOTable goes as it is. An archive need not read anything else, though our users may send it. */
    private Path asVotable(Upload upload, List<Info> warnings) throws IOException {
        Path file = folder.fileOf(upload);
        Input input = new Input(file, "TAP_UPLOAD." + upload.name(), ReadOptions.DEFAULT.limitedTo(uploadBytes));
        input.reportTo(count -> cancellation.check());
        try (InputStream in = Files.newInputStream(file)) {
            if (new String(in.readNBytes(1 << 12), UTF_8).matches("(?s)\\W*<.*VOTABLE.*")) {
                warnings.addAll(roundedIds(input));
                return file;
            }
        }
        Path copy = folder.fileOf(new Upload(upload.name() + " as a VOTable", upload.uri()));
        try (Rows rows = TableFile.of(input).rows();
                OutputStream out = new MeteredOutput(Files.newOutputStream(copy), folder.space())) {
            OutputFormat.VOTABLE.write(rows, Heading.of(upload.name()), out);
        }
        warnings.addAll(roundedIds(input));
        return copy;
    }

    /** The archive will join ids that have been floats without a word. An upload that we cannot read is left to it. */
    private static List<Info> roundedIds(Input input) {
        try {
            TableFile table = TableFile.of(input);
            Roles roles = Roles.of(table, input);
            Stream<String> floats = roles.columns().stream()
                    .filter(column ->
                            column.type().isNumber() && !column.type().isInteger() && GaiaIds.isIdName(column.name()))
                    .map(Column::name);
            Set<String> rounded = new RoleReport(roles)
                    .findings(i -> roles.columns().get(i).name())
                    .roundedIds();
            return Stream.concat(floats, rounded.stream())
                    .distinct()
                    .map(column -> RowWarnings.roundedIds(column, input.name()))
                    .toList();
        } catch (GaiaselException e) {
            return List.of();
        }
    }
}
