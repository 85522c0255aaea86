package org.gaiasel.cli.map;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.gaiasel.cli.options.DatabaseOptions;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.OutputFile;
import org.gaiasel.db.internal.maps.MapScript;
import org.gaiasel.db.internal.maps.StoredMap;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.formats.map.UploadExport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Write a map, or the completeness that it gives, to a file.")
final class MapExportCommand implements Callable<Integer> {
    private static final String STANDARD_OUTPUT = "-";

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "NAME", description = "The map.")
    private String name;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            arity = "0..1",
            defaultValue = STANDARD_OUTPUT,
            description = "Its name ends in " + MapExport.ENDINGS + ". A script may go to standard output instead.")
    private Path file;

    @Option(
            names = "--format",
            paramLabel = "sql",
            description = "Write a script that loads the map in psql, as a name that ends in .sql does. The file's name"
                    + " chooses every other format.")
    private @Nullable String format;

    @Option(
            names = "--layout",
            paramLabel = "healpix|uniq",
            description = "For FITS. Default: healpix, which healpy reads, for a map of one order; otherwise uniq.")
    private MapExport.@Nullable Layout layout;

    @Option(names = "--g", paramLabel = "G", description = "Write completeness at this magnitude instead of M10.")
    private @Nullable Double g;

    @Option(
            names = "--min-completeness",
            paramLabel = "S",
            description = "With --g: write a MOC, as .fits or .txt, of the sky that is at least this complete.")
    private @Nullable Double minCompleteness;

    @Option(
            names = "--for-upload",
            description = "Write a compact table to upload to any Gaia archive, and print the ADQL that computes"
                    + " completeness from it. Every archive takes a .vot file.")
    private boolean isForUpload;

    @Mixin
    private DatabaseOptions databaseOptions;

    @Override
    public Integer call() throws IOException {
        if (format != null || OutputFile.extension(file).equals("sql")) {
            writeScript();
            return 0;
        }
        checkOptions();
        MapExport export;
        try (Workspace workspace = databaseOptions.open()) {
            StoredMap stored = MapCommand.store(workspace).readWithEntry(name);
            export = new MapExport(
                    name,
                    stored.map(),
                    stored.entry().isSimulated(),
                    g,
                    stored.entry().release());
        }

        String extent = "";
        if (minCompleteness != null) {
            extent = ", which covers " + MapCommand.percent(export.writeMoc(file, minCompleteness)) + " of the sky";
        } else if (isForUpload) {
            UploadExport upload = new UploadExport(export);
            upload.write(file);
            System.out.print(upload.query());
            extent = ". Upload it under the name m10, and add your WHERE clause to the query";
        } else if (layout != null) {
            export.writeFits(file, layout);
        } else {
            export.write(file);
        }
        System.err.println("Wrote " + file + extent + "." + (export.isSimulated() ? " Its sky is simulated." : ""));
        return 0;
    }

    private void writeScript() throws IOException {
        require(
                format == null || format.equalsIgnoreCase("sql"),
                "--format takes only sql; for another format end the file's name in " + MapExport.ENDINGS);
        require(
                g == null && layout == null && minCompleteness == null && !isForUpload,
                "a script holds the map as it is; leave out the other options");
        MapScript script;
        try (Workspace workspace = databaseOptions.open()) {
            StoredMap stored = MapCommand.store(workspace).readWithEntry(name);
            script = new MapScript(stored.entry(), stored.map());
        }
        if (file.toString().equals(STANDARD_OUTPUT)) {
            script.writeTo(new FileOutputStream(FileDescriptor.out));
        } else {
            OutputFile.write(file, script::writeTo);
            System.err.println("Wrote " + file + ". Load it with: psql DATABASE -f " + file);
        }
    }

    private void checkOptions() {
        require(!file.toString().equals(STANDARD_OUTPUT), "name the FILE to write, or give --format sql");
        require(
                MapExport.canWrite(file) || minCompleteness != null,
                "the name " + file + " gives no format; end it in " + MapExport.ENDINGS);
        require(g == null || Double.isFinite(g), "--g must be a magnitude, not " + g);
        require(layout == null || MapExport.isFits(file), "--layout is for a file whose name ends in .fits");
        if (isForUpload) {
            require(g == null && layout == null, "--for-upload has a layout of its own; leave out --g and --layout");
            require(MapExport.isTable(file), "--for-upload writes a table; end the file's name in .vot");
        }
        if (minCompleteness != null) {
            require(g != null, "--min-completeness needs --g, the magnitude at which it is to hold");
            require(
                    minCompleteness >= 0 && minCompleteness <= 1,
                    "--min-completeness must be from 0 to 1, not " + minCompleteness);
            require(
                    MapExport.isFits(file) || MapExport.isText(file),
                    "a MOC is written as FITS or as text; end the file's name in .fits or .txt");
            require(layout == null, "a MOC has a layout of its own; leave out --layout");
        }
    }

    private void require(boolean isMet, String message) {
        if (!isMet) {
            throw new ParameterException(spec.commandLine(), message);
        }
    }
}
