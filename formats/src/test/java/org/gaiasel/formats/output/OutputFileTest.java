package org.gaiasel.formats.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.gaiasel.common.OutputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("stars.csv"), "old");

        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write('x');
                    throw new IOException("No space left on device");
                }))
                .hasMessageContainingAll("stars.csv", "No space left on device");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("stars.csv");
    }

    @Test
    void aNameThatEndsInGzIsCompressed() throws IOException {
        Path file = folder.resolve("stars.csv.gz");

        OutputFile.write(file, out -> out.write('x'));

        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            assertThat(in).hasContent("x");
        }
    }

    @Test
    void aMissingFolderIsNamed() {
        assertThatThrownBy(() -> OutputFile.write(folder.resolve("absent/stars.csv"), out -> {}))
                .hasMessageEndingWith("there is no folder " + folder.resolve("absent"));
    }
}
