package org.gaiasel.tap.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.output.Info;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.formats.table.votable.VotableInfos;
import org.gaiasel.formats.table.votable.VotableRows;

/** What a service answered: a VOTable or an error. */
final class Reply {
    private final HttpResponse<byte[]> response;
    private final Path file;

    Reply(HttpResponse<byte[]> response, Path folder) throws IOException {
        this.response = response;
        this.file = Files.write(Files.createTempFile(folder, "reply", ".vot"), response.body());
    }

    int status() {
        return response.statusCode();
    }

    String text() {
        return new String(response.body(), UTF_8);
    }

    /** Returns the words of an error that came with this status. */
    String error(int expected) throws IOException {
        assertThat(status()).as(text()).isEqualTo(expected);
        return infos().stream().filter(Info::isError).findFirst().orElseThrow().text();
    }

    List<String> infos(String name) throws IOException {
        return infos().stream()
                .filter(info -> info.name().equals(name))
                .map(Info::value)
                .toList();
    }

    String plan() throws IOException {
        return infos("gaiasel_plan").stream().findFirst().orElse("local");
    }

    List<String> sent() throws IOException {
        return infos("gaiasel_archive_query");
    }

    boolean isOverflow() throws IOException {
        return infos("QUERY_STATUS").contains("OVERFLOW");
    }

    List<Column> columns() {
        try (Rows rows = open()) {
            return rows.columns();
        }
    }

    List<List<Object>> rows() {
        List<List<Object>> all = new ArrayList<>();
        try (Rows rows = open()) {
            while (rows.next()) {
                all.add(IntStream.range(0, rows.columns().size())
                        .mapToObj(rows::get)
                        .toList());
            }
        }
        return all;
    }

    Object value() {
        assertThat(rows()).hasSize(1);
        return rows().get(0).get(0);
    }

    private List<Info> infos() throws IOException {
        return VotableInfos.of(input());
    }

    private Rows open() {
        assertThat(status()).as(text()).isEqualTo(200);
        return VotableRows.open(input(), "<");
    }

    private Input input() {
        return new Input(file, "the reply", ReadOptions.DEFAULT);
    }
}
