package org.gaiasel.spark;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.gaiasel.common.Folders;
import org.gaiasel.common.OutputFile;
import org.gaiasel.common.Progress;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.map.MapOptions;
import org.gaiasel.formats.model.ModelFile;
import org.gaiasel.formats.table.TableFiles;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.Model;
import org.jspecify.annotations.Nullable;

/** Files on any file system that Spark knows. Parquet is read where it lies; other files are copied to and fro. */
record Storage(SerializableConfiguration hadoop) implements Serializable {
    interface Use<T> {
        T of(Path local) throws IOException;
    }

    static Storage of(SparkSession spark) {
        return new Storage(new SerializableConfiguration(spark.sessionState().newHadoopConf()));
    }

    static String fileName(String name) {
        return path(name).getName();
    }

    static String stem(String name) {
        return MapFile.stem(Path.of(fileName(name)));
    }

    /** Returns, once each and with their schemes, the files that names of files, folders and patterns stand for. */
    List<String> find(List<String> names, Progress progress) throws IOException {
        List<String> files = new ArrayList<>();
        for (String name : names) {
            if (isLocal(name)) {
                for (Path file : TableFiles.find(List.of(local(name)), progress)) {
                    files.add(address(file));
                }
            } else {
                files.addAll(findElsewhere(name, progress));
            }
        }
        return files.stream().distinct().toList();
    }

    /** Whether a file exists and is one of those that the names stand for. */
    boolean isAmong(String file, List<String> names) throws IOException {
        if (!fileSystem(file).exists(path(file))) {
            return false;
        }
        Progress quiet = Progress.warningsTo(givenWhenTheyAreRead -> {});
        String qualified = isLocal(file)
                ? address(local(file))
                : fileSystem(file).makeQualified(path(file)).toString();
        return find(names, quiet).contains(qualified);
    }

    private static String address(Path local) {
        return "file:" + local.toAbsolutePath().normalize();
    }

    private List<String> findElsewhere(String name, Progress progress) throws IOException {
        FileStatus[] matches = fileSystem(name).globStatus(path(name));
        List<String> files = new ArrayList<>();
        for (FileStatus match : matches == null ? List.<FileStatus>of() : List.of(matches)) {
            files.addAll(
                    match.isFile()
                            ? List.of(match.getPath().toString())
                            : new RemoteFolder(fileSystem(name), match.getPath()).tables(progress));
        }
        if (files.isEmpty()) {
            throw new GaiaselException("there is no table file at " + name);
        }
        return files;
    }

    static boolean isParquet(String name) {
        return name.matches("(?is).*\\.(parquet|parq|pq)");
    }

    long size(String file) throws IOException {
        return isLocal(file)
                ? new Input(local(file), file, ReadOptions.DEFAULT).size()
                : fileSystem(file).getFileStatus(path(file)).getLen();
    }

    <T> T readTable(String name, ReadOptions options, Function<Input, T> reader) throws IOException {
        if (isLocal(name) || !isParquet(name)) {
            return read(name, local -> reader.apply(new Input(local, name, options)));
        }
        FileSystem system = fileSystem(name);
        FileStatus status = system.getFileStatus(path(name));
        Input.Stored stored = new Input.Stored(
                status.getLen(),
                Instant.ofEpochMilli(status.getModificationTime()),
                () -> new HadoopChannel(system.open(path(name)), status.getLen()));
        return reader.apply(new Input(local(name), name, options, stored));
    }

    MapFile readMap(String name, @Nullable Model model, Progress progress) throws IOException {
        return read(name, file -> MapFile.read(file, name, new MapOptions(null, null, model), progress));
    }

    ModelFile readModel(String name, Progress progress) throws IOException {
        ModelFile file = read(name, local -> ModelFile.read(local, progress));
        if (file.isSimulated()) {
            progress.warn(name + " was fitted to simulated data, and says nothing of the real Gaia");
        }
        return file;
    }

    <T> T read(String name, Use<T> reader) throws IOException {
        try {
            return isLocal(name)
                    ? reader.of(local(name))
                    : withCopy(name, copy -> {
                        fileSystem(name).copyToLocalFile(false, path(name), path(copy.toString()), true);
                        return reader.of(copy);
                    });
        } catch (NoClassDefFoundError e) {
            if (!String.valueOf(e.getMessage()).startsWith("uk/ac/starlink")) {
                throw e;
            }
            throw new GaiaselException("reading the FITS file " + name + " needs stil.jar; add it with --jars", e);
        }
    }

    /** Lets a job fail before its work, as far as that can be known. */
    void requireWritable(String name) throws IOException {
        if (isLocal(name)) {
            OutputFile.requireWritable(local(name));
        }
    }

    void write(String name, MapExport map) throws IOException {
        if (isLocal(name)) {
            map.write(local(name));
        } else {
            withCopy(name, copy -> {
                map.write(copy);
                fileSystem(name).copyFromLocalFile(false, true, path("file:" + copy), path(name));
                return copy;
            });
        }
    }

    private static <T> T withCopy(String name, Use<T> use) throws IOException {
        Path folder = Files.createTempDirectory("gaiasel-spark-");
        try {
            return use.of(folder.resolve(fileName(name)));
        } finally {
            Folders.delete(folder);
        }
    }

    private boolean isLocal(String name) throws IOException {
        URI root = fileSystem(name).getUri();
        return "file".equals(root.getScheme());
    }

    /** The name without its scheme and host. */
    static Path local(String name) {
        return Path.of(path(name).toUri().getPath());
    }

    private FileSystem fileSystem(String name) throws IOException {
        return path(name).getFileSystem(hadoop.value());
    }

    static org.apache.hadoop.fs.Path path(String name) {
        return new org.apache.hadoop.fs.Path(name);
    }
}
