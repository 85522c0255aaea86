package org.gaiasel.cli.options;

import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.release.ReleaseClue;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that reads sources from table files. */
public final class TableFileOptions {
    public static final String FILES =
            "CSV, ECSV, VOTable, FITS, Parquet, HDF5, CDS, IPAC or xlsx, also gzipped or zipped; or a folder of them,"
                    + " a HATS catalogue or a glob pattern.";

    private static final String COLOUR = "colour";

    @Option(
            names = "--column",
            paramLabel = "ROLE=NAME",
            converter = RoleName.class,
            description =
                    "Says which column has a role, as in g=Gmag, if its name is not a usual one. The roles are source_id, ra, dec, g,"
                            + " transits, l and b, and in annotate colour. ROLE= says that no column has it.")
    private Map<String, String> columns = new LinkedHashMap<>();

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

    /** Returns the column that is named for a sample's colour, and leaves the other roles to {@link #toReadOptions}. */
    public @Nullable String takeColour() {
        return columns.remove(COLOUR);
    }

    public ReadOptions toReadOptions() {
        if (columns.containsKey(COLOUR)) {
            throw new GaiaselException("--column colour= is only for annotate --sample");
        }
        Map<Role, String> roles = new EnumMap<>(Role.class);
        columns.forEach((role, name) -> roles.put(Role.valueOf(role.toUpperCase(Locale.ROOT)), name));
        return ReadOptions.DEFAULT
                .naming(roles)
                .encodedAs(encoding)
                .from(release == null ? null : new ReleaseClue(release, "--release says so"))
                .selecting(selection)
                .reportingTo(new ConsoleProgress());
    }

    static final class RoleName implements ITypeConverter<String> {
        @Override
        public String convert(String typed) {
            String name = typed.toLowerCase(Locale.ROOT).replace("color", COLOUR);
            List<String> names = Stream.concat(Stream.of(Role.values()).map(Role::toString), Stream.of(COLOUR))
                    .toList();
            if (!names.contains(name)) {
                throw new TypeConversionException(
                        "expected one of %s but was '%s'".formatted(String.join(", ", names), typed));
            }
            return name;
        }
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
