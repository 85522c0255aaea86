package org.gaiasel.e2e.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Ways to save any clean CSV that leave its meaning as it is. */
enum Saving {
    BYTE_ORDER_MARK_AND_WINDOWS_LINES(csv -> ("\uFEFF" + csv.replace("\n", "\r\n")).getBytes(UTF_8)),
    UTF_16_WITH_TABS(csv -> csv.replace(',', '\t').getBytes(UTF_16)),
    LEGACY_CODE_PAGE_AND_OLD_MAC_LINES(
            csv -> ("# Champ étudié\n" + csv).replace('\n', '\r').getBytes(ISO_8859_1)),
    SEMICOLONS_AND_DECIMAL_COMMAS(csv -> csv.replace(',', ';').replace('.', ',').getBytes(UTF_8)),
    BARS_AND_DASHES(csv -> missingAs("--", csv).replace(",", " | ").getBytes(UTF_8)),
    ALIGNED_SPACES_AND_NAN(csv -> aligned(missingAs("NaN", csv)).getBytes(UTF_8)),
    TITLES_AND_NULL(csv -> ("Our field\n\n# second draft\n" + missingAs("null", csv)).getBytes(UTF_8)),
    EMPTY_ROWS_AND_TRAILING_SEPARATORS(csv -> csv.replace("\n", ",\n\n").getBytes(UTF_8)),
    PADDED_CAPITALS_AND_NA(csv ->
            missingAs("NA", csv).toUpperCase(Locale.ROOT).replace(",", " , ").getBytes(UTF_8)),
    GZIP(Saving::gzipped);

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<String, byte[]> save;

    Saving(Function<String, byte[]> save) {
        this.save = save;
    }

    byte[] of(String csv) {
        return save.apply(csv);
    }

    private static String missingAs(String word, String csv) {
        return csv.replaceAll(",(?=[,\n])", "," + word);
    }

    private static String aligned(String csv) {
        return csv.lines()
                .map(line -> Stream.of(line.split(",")).map("%30s"::formatted).collect(joining("", "", "\n")))
                .collect(joining());
    }

    private static byte[] gzipped(String csv) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(csv.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
