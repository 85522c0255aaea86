package org.gaiasel.loader.annotation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.SelectionFunction;
import org.gaiasel.udf.Subsample;
import org.gaiasel.udf.internal.Position;
import org.jspecify.annotations.Nullable;

/** The completeness of a subsample, at the colour by which it was counted. Another colour is never guessed. */
final class SampleCompleteness implements AddedProbability {
    private static final Pattern GAIA_COLOUR = Pattern.compile("bprp|bpg|grp");

    private final SelectionFunction function;
    private final Subsample sample;
    private final Rows rows;

    /** Or -1, for a sample that has no colour. */
    private final int colourColumn;

    SampleCompleteness(
            SelectionFunction function, Subsample sample, @Nullable String namedColour, Rows rows, Input input) {
        this.function = function;
        this.sample = sample;
        this.rows = rows;
        String colour = sample.colour().orElse(null);
        if (colour == null && namedColour != null) {
            throw new GaiaselException(
                    "the sample " + sample.name() + " is not counted by a colour; leave out --column colour=");
        }
        this.colourColumn = colour == null ? -1 : find(colour, namedColour, input);
    }

    private int find(String colour, @Nullable String named, Input input) {
        List<Column> columns = rows.columns();
        int[] spelledAlike = IntStream.range(0, columns.size())
                .filter(i -> key(columns.get(i).name()).equals(key(colour)))
                .toArray();
        int found = named != null
                ? NamedColumn.find(columns, named, "--column colour", input.name())
                : IntStream.of(spelledAlike)
                        .filter(i -> spelledAlike.length == 1
                                || columns.get(i).name().equals(colour))
                        .findFirst()
                        .orElseThrow(() -> new GaiaselException(
                                "%s has no column %s, the colour by which the sample %s is counted%s; if a column holds that very colour, name it with --column colour=NAME"
                                        .formatted(
                                                input.name(),
                                                colour,
                                                sample.name(),
                                                key(colour).equals("grp") ? " (G - G_RP, which is not bp_rp)" : "")));
        Column column = columns.get(found);
        if (!column.type().isNumber()) {
            throw new GaiaselException("%s: the column %s is not numbers, so it cannot be the colour"
                    .formatted(input.name(), column.name()));
        }
        if (GAIA_COLOUR.matcher(key(column.name())).matches()
                && GAIA_COLOUR.matcher(key(colour)).matches()
                && !key(column.name()).equals(key(colour))) {
            input.warn(
                    "the sample %s is counted by %s, but %s is taken for it, as you asked; the result is wrong unless that column holds %2$s"
                            .formatted(sample.name(), colour, column.name()));
        }
        return found;
    }

    /** VizieR writes {@code G-RP} for the archive's {@code g_rp}. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** The name of the column that gives the colour, if one does. */
    Optional<String> colourName() {
        return colourColumn < 0
                ? Optional.empty()
                : Optional.of(rows.columns().get(colourColumn).name());
    }

    @Override
    public Column column() {
        return Column.of("sample_completeness", DataType.DOUBLE)
                .described(
                        null,
                        "stat.probability",
                        "Probability that such a source is in Gaia and in the sample " + sample.name());
    }

    @Override
    public double at(Position position, double g) {
        return colourColumn < 0
                ? function.sampleCompleteness(sample, position.lonDeg(), position.latDeg(), g)
                : function.sampleCompleteness(sample, position.lonDeg(), position.latDeg(), g, colour());
    }

    @Override
    public double byId(long sourceId, double g) {
        return colourColumn < 0
                ? function.sampleCompletenessById(sample, sourceId, g)
                : function.sampleCompletenessById(sample, sourceId, g, colour());
    }

    private double colour() {
        return rows.get(colourColumn) instanceof Number colour ? colour.doubleValue() : Double.NaN;
    }
}
