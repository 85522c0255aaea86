package org.gaiasel.cli.options;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.Map;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.input.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads sources from table files. */
public final class TableFileOptions {
    public static final String FILES =
            "CSV, ECSV, VOTable, FITS, Parquet, HDF5, CDS, IPAC or xlsx, also gzipped or zipped; or a folder of them,"
                    + " a HATS catalogue or a glob pattern.";

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            description = "The column that has a role, if its name does not tell. The roles are source_id, ra, dec, g,"
                    + " transits, l and b. ROLE= says that no column has it.")
    private Map<Role, String> roles = new EnumMap<>(Role.class);

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Encodings.class,
            description = "The encoding of text with no byte-order mark, such as windows-1251. Default: UTF-8, or"
                    + " windows-1252 for a file that is not UTF-8.")
    private @Nullable Charset encoding;

    @Option(
            names = "--select",
            paramLabel = "NAME_OR_NUMBER",
            description = "The table to read from a file that holds several: a FITS extension, a sheet, an HDF5 path or"
                    + " a file in a zip. Tables are numbered from 1. Default: the first, with a warning.")
    private @Nullable String selection;

    @Option(
            names = "--release",
            paramLabel = "NAME",
            description =
                    "The Gaia release that the rows are from: dr1, dr2, edr3, dr3 or dr4. Default: as their columns and header tell.")
    private @Nullable Release release;

    public ReadOptions toReadOptions() {
        return ReadOptions.DEFAULT
                .naming(roles)
                .encodedAs(encoding)
                .from(release == null ? null : new ReleaseClue(release, "--release says so"))
                .selecting(selection)
                .reportingTo(new ConsoleProgress());
    }

    static final class Encodings implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(
                        name + " is not an encoding; examples are UTF-8, windows-1251 and GBK");
            }
        }
    }
}
