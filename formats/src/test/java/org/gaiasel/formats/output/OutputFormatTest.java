package org.gaiasel.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.gaiasel.udf.GaiaselException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OutputFormatTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            votable                           | VOTABLE    | application/x-votable+xml
            VOTable_gzip                      | VOTABLE    | application/x-votable+xml
            application/x-votable xml         | VOTABLE    | application/x-votable+xml
            text/xml                          | VOTABLE    | text/xml
            votable_plain                     | VOTABLE_TD | application/x-votable+xml;serialization=TABLEDATA
            text/xml; serialization=tabledata | VOTABLE_TD | text/xml;serialization=TABLEDATA
            text/csv                          | CSV        | text/csv;header=present;charset=utf-8
            tsv                               | TSV        | text/tab-separated-values;charset=utf-8
            application/fits                  | FITS       | application/fits
            json                              | JSON       | application/json
            """)
    void aNameGivesItsFormatAndContentType(String name, OutputFormat format, String contentType) {
        assertThat(OutputFormat.named(name)).isEqualTo(format);
        assertThat(format.contentType(name)).isEqualTo(contentType);
    }

    @Test
    void anUnknownNameIsAnsweredWithTheKnownOnes() {
        assertThatThrownBy(() -> OutputFormat.named("nonsense"))
                .isInstanceOf(GaiaselException.class)
                .hasMessageContainingAll("nonsense", "votable", "csv", "tsv", "fits", "ecsv", "json");
    }

    @Test
    void aFilesNameGivesItsFormat() {
        assertThat(OutputFormat.ofFile(Path.of("a.b/Stars.FITS.gz"))).contains(OutputFormat.FITS);
        assertThat(OutputFormat.ofFile(Path.of("stars.vot"))).contains(OutputFormat.VOTABLE);
        assertThat(OutputFormat.ofFile(Path.of("csv"))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aStreamThatFailsIsAnIoException(OutputFormat format) {
        OutputStream hungUp = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("Broken pipe");
            }
        };

        assertThatThrownBy(() -> format.write(Sample.EVERY_TYPE.open(), Heading.of("result"), hungUp))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("Broken pipe");
    }
}
