package org.gaiasel.cli.options;

import java.nio.file.Path;
import org.gaiasel.formats.output.OutputFormat;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** The format of a table file that a command writes, told by the end of its name. */
public final class TableEndings {
    public static final String LIST = ".csv, .tsv, .ecsv, .fits, .vot, .json or .parquet, and then .gz to compress it";

    private TableEndings() {}

    public static OutputFormat formatOf(Path file, CommandLine command) {
        return OutputFormat.ofFile(file)
                .orElseThrow(() ->
                        new ParameterException(command, "the name " + file + " gives no format; end it in " + LIST));
    }
}
