package org.gaiasel.spark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.fs.RemoteIterator;
import org.gaiasel.common.Folders;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.table.TableFiles;
import org.gaiasel.udf.GaiaselException;

/**
 * A folder on one of Hadoop's file systems. {@link TableFiles} chooses among its files as it does for a local one, from
 * an outline of empty files.
 *
 * @param address has its scheme and host
 */
record RemoteFolder(FileSystem system, org.apache.hadoop.fs.Path address) {
    /** Returns the addresses of the files that hold its rows. */
    List<String> tables(Progress progress) throws IOException {
        Path outline = Files.createTempDirectory("gaiasel-spark-");
        try {
            trace(outline);
            return TableFiles.find(List.of(outline), Progress.warningsTo(text -> progress.warn(remote(text, outline))))
                    .stream()
                    .map(file -> remote(file.toString(), outline))
                    .toList();
        } catch (GaiaselException e) {
            throw new GaiaselException(remote(String.valueOf(e.getMessage()), outline), e);
        } finally {
            Folders.delete(outline);
        }
    }

    private void trace(Path outline) throws IOException {
        Path root = Storage.local(address.toString());
        for (RemoteIterator<LocatedFileStatus> files = system.listFiles(address, true); files.hasNext(); ) {
            org.apache.hadoop.fs.Path file = files.next().getPath();
            Path copy = outline.resolve(root.relativize(Storage.local(file.toString())));
            // An object store lets a name hold anything.
            if (!copy.normalize().startsWith(outline)) {
                continue;
            }
            Files.createDirectories(copy.getParent());
            try (InputStream in =
                    TableFiles.describesFolder(copy) ? system.open(file) : InputStream.nullInputStream()) {
                Files.copy(in, copy);
            }
        }
    }

    private String remote(String text, Path outline) {
        return text.replace(outline.toString(), address.toString().replaceFirst("/$", ""));
    }
}
