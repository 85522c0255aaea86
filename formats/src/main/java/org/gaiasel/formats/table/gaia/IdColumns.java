package org.gaiasel.formats.table.gaia;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gaiasel.common.table.Column;
import org.gaiasel.common.table.DataType;
import org.gaiasel.formats.table.gaia.Candidate.Basis;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;
import org.jspecify.annotations.Nullable;

/** Judges which column holds Gaia's {@code source_id}. Its upper bits are a HEALPix cell, so positions can test it. */
record IdColumns(Evidence evidence) {
    /** A source is within a few arcminutes of its id's cell, even at the highest proper motion. */
    static final double FAR_DEG = 1;

    /** Below Gaia's first id. Running numbers all point to the first cell, at (45, 0), where real rows lie too. */
    private static final long LEAST = 1L << 31;

    private static final long NO_ID = Long.MIN_VALUE;

    /** Returns the candidates, with what can be said against them without a position. */
    List<Candidate> candidates(Map<Role, String> named) {
        return RoleNames.candidates(Role.SOURCE_ID, evidence, named).stream()
                .filter(this::mayHoldIds)
                .map(candidate -> candidate.against(byValues(candidate)))
                .toList();
    }

    /** Text under a name such as Source is more often a reference than a damaged column of ids. */
    private boolean mayHoldIds(Candidate candidate) {
        Column column = evidence.column(candidate.column());
        if (column.type().isText() && (candidate.basis().isLoose() || !isCalledSourceId(candidate))) {
            List<Object> values = evidence.values(candidate.column());
            return candidate.basis() == Basis.NAMED
                    || (!values.isEmpty() && values.stream().allMatch(value -> id(value) != NO_ID));
        }
        return !candidate.basis().isLoose() || column.type().isInteger();
    }

    private boolean isCalledSourceId(Candidate candidate) {
        return evidence.key(candidate.column()).endsWith("sourceid");
    }

    private @Nullable String byValues(Candidate candidate) {
        long[] ids = present(candidate.column()).toArray();
        long small = LongStream.of(ids).filter(id -> id > 0 && id < LEAST).count();
        if (2 * small > ids.length) {
            return "its values, such as " + ids[0] + ", are running numbers and not Gaia ids";
        }
        return isFloat(candidate.column()) && !isCalledSourceId(candidate) ? SourceIds.IN_FLOATS : null;
    }

    /** Chooses, given a way to the position in each of the first rows. */
    Verdict judge(List<Candidate> candidates, IntFunction<@Nullable Position> positions) {
        List<Candidate> all = candidates.stream()
                .map(candidate -> candidate.against(byPosition(candidate, positions)))
                .toList();
        Comparator<Candidate> order = Comparator.comparing(
                        (Candidate candidate) -> candidate.basis().compareTo(Basis.ARCHIVE_NAME) > 0)
                .thenComparing(candidate -> ReleaseEvidence.isNotDr3(evidence.column(candidate.column())))
                .thenComparing(Candidate::basis)
                .thenComparing(candidate -> !isCalledSourceId(candidate))
                .thenComparing(
                        candidate -> evidence.column(candidate.column()).type().isText());
        Verdict verdict = Verdict.among(all, order, (one, other) -> areSame(one.column(), other.column()));
        return verdict.chosen()
                .filter(chosen -> offsetDeg(chosen.column(), positions) <= FAR_DEG)
                .map(chosen -> verdict.supportedBy("the ids agree with the positions"))
                .orElse(verdict);
    }

    private @Nullable String byPosition(Candidate candidate, IntFunction<@Nullable Position> positions) {
        double offsetDeg = offsetDeg(candidate.column(), positions);
        if (offsetDeg > FAR_DEG) {
            return String.format(
                    Locale.ROOT,
                    "as Gaia ids, its values would point %.0f degrees away from the rows' positions",
                    offsetDeg);
        }
        return Double.isNaN(offsetDeg) && !isCalledSourceId(candidate) && lacksGaiasForm(candidate.column())
                ? "its values are not multiples of 128, as Gaia ids are"
                : null;
    }

    /** Returns the median angle between the ids' cells and the positions, or NaN if no row has both. */
    double offsetDeg(int column, IntFunction<@Nullable Position> positions) {
        return Evidence.median(IntStream.range(0, evidence.rowCount()).mapToDouble(row -> {
            long id = id(evidence.value(row, column));
            Position at = id == NO_ID || Sentinels.isId(id) ? null : positions.apply(row);
            return at == null ? Double.NaN : offsetDeg(id, at);
        }));
    }

    private static double offsetDeg(long id, Position at) {
        try {
            return at.degreesTo(Healpix.center(SourceId.ORDER, SourceId.cell(SourceId.ORDER, id)));
        } catch (GaiaselException beyondGaiasIds) {
            return 180;
        }
    }

    boolean lacksGaiasForm(int column) {
        long[] ids = present(column).filter(id -> id > 0).toArray();
        return 2 * LongStream.of(ids).filter(id -> !SourceIds.isPossible(id)).count() > ids.length;
    }

    /** Whether the ids are floats or have been, so that they no longer name their stars. They still tell where those are. */
    boolean areRounded(int column) {
        return isFloat(column) || SourceIds.haveBeenFloats(present(column).distinct());
    }

    private boolean isFloat(int column) {
        DataType type = evidence.column(column).type();
        return type.isNumber() && !type.isInteger();
    }

    boolean areSame(int one, int other) {
        long[] ids = present(one).toArray();
        return ids.length > 0 && Arrays.equals(ids, present(other).toArray());
    }

    private LongStream present(int column) {
        return evidence.values(column).stream()
                .mapToLong(IdColumns::id)
                .filter(id -> id != NO_ID && !Sentinels.isId(id));
    }

    private static long id(@Nullable Object value) {
        try {
            return value instanceof String text
                    ? SourceIds.parseAnyRelease(text)
                    : value instanceof Number number ? number.longValue() : NO_ID;
        } catch (GaiaselException noId) {
            return NO_ID;
        }
    }
}
