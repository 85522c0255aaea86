package org.gaiasel.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gaiasel.common.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableFilesTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private void create(String... names) throws IOException {
        for (String name : names) {
            Files.createDirectories(folder.resolve(name).getParent());
            Files.createFile(folder.resolve(name));
        }
    }

    private List<String> find(String name) {
        return TableFiles.find(List.of(folder.resolve(name)), Progress.warningsTo(warnings::add)).stream()
                .map(file -> folder.relativize(file).toString())
                .toList();
    }

    @Test
    void aFolderStandsForItsTablesAndSaysWhatItSkips() throws IOException {
        create("d/b.csv.gz", "d/a.FITS", "d/more/c.parquet", "d/_MD5SUM.txt", "d/._a.FITS", "d/e.csv.gz.part");
        assertThat(find("d")).containsExactly("d/a.FITS", "d/b.csv.gz", "d/more/c.parquet");
        assertThat(warnings).singleElement().asString().contains("skipping 1", "e.csv.gz.part");
    }

    @Test
    void aPatternMatchesAsInAShell() throws IOException {
        create("a1.csv", "a2.dat", "b.csv", "x/a3.csv", "x/y/a4.csv", "a[1].csv");
        assertThat(find("a?.*")).containsExactly("a1.csv", "a2.dat");
        assertThat(find("*/a*.csv")).containsExactly("x/a3.csv");
        assertThat(find("**/a?.csv")).containsExactly("a1.csv", "x/a3.csv", "x/y/a4.csv");
        assertThat(find("a[1].csv")).containsExactly("a[1].csv");
    }

    @Test
    void findingNothingIsAnError() throws IOException {
        create("d/notes.md");
        assertThatThrownBy(() -> find("d")).hasMessageContaining("holds no file");
        assertThatThrownBy(() -> find("e/*.csv")).hasMessageContaining("no file matches");
        assertThatThrownBy(() -> find("d/[a")).hasMessageContaining("valid pattern");
    }

    @Test
    void aHatsCollectionStandsForThePartitionsOfItsMainCatalogue() throws IOException {
        String[] partitions = {
            "c/gaia/dataset/Norder=1/Dir=0/Npix=4.parquet", "c/gaia/dataset/Norder=2/Dir=0/Npix=0/part0.parquet"
        };
        create(partitions);
        create("c/gaia/point_map.fits", "c/gaia/dataset/_metadata", "c/gaia/dataset/data_thumbnail.parquet");
        create("c/gaia_10arcs/dataset/Norder=1/Dir=0/Npix=4.parquet");
        Files.writeString(folder.resolve("c/collection.properties"), "hats_primary_table_url=gaia\n");
        Files.writeString(folder.resolve("c/gaia/partition_info.csv"), "Norder,Npix\n1,4\n2,0\n");

        assertThat(find("c")).containsExactly(partitions);
        assertThat(find("c/gaia")).containsExactly(partitions);
        assertThat(find("c/gaia/dataset")).containsExactly(partitions);
        assertThat(warnings).isEmpty();

        Files.delete(folder.resolve(partitions[0]));
        find("c");
        assertThat(warnings).singleElement().asString().contains("lacks 1 of the 2 partitions", "Norder=1 Npix=4");
    }
}
