package org.gaiasel.loader.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.gaiasel.common.sky.Direction;
import org.gaiasel.common.table.FieldRows;
import org.gaiasel.common.table.FieldRows.Field;
import org.gaiasel.common.table.Rows;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;

/**
 * A sky with a disc, a bulge and six crowded clusters. The sky and its true M10 are always the same; a seed decides
 * which sources are drawn from it. Immutable, and worth keeping: making one takes a moment.
 */
public final class SimulatedSky {
    /** What every file, table and map that comes from here must say of itself. */
    public static final String DESCRIPTION = "Simulated by gaiasel: an invented sky, not Gaia data.";

    /** A source's number fills the bits of its id that its cell leaves free. */
    public static final long MAX_ROWS = SourceId.last(SourceId.ORDER, 0);

    private static final int FINEST_MAP_ORDER = 10;
    /** The densities above which cells of orders 7, 8 and 9 are divided, chosen to give about 3 million cells. */
    private static final List<Double> CROWDED = List.of(1.2, 3.0, 8.0);

    private final DensityCells patches = new DensityCells();
    private final Model model;
    private final Magnitudes magnitudes;

    /** The sky as a Gaia that obeys the paper's model would see it. */
    public SimulatedSky() {
        this(Model.CG23);
    }

    /** Refuses a model that no catalogue of this sky could obey. */
    public SimulatedSky(Model model) {
        this.model = model;
        this.magnitudes = Magnitudes.of(model);
    }

    /** Returns sources in random order, with every column. A seed's first rows are the same whatever the count. */
    public Rows rows(long count, long seed) {
        return rowsOf(count, seed, Source.FIELDS);
    }

    /** Returns the same sources with only the named columns, which is quicker. */
    public Rows rows(long count, long seed, List<String> columns) {
        return rowsOf(count, seed, columns.stream().map(SimulatedSky::field).toList());
    }

    /** Returns, for each cell of order 7, the M10 that endless rows would give. */
    public M10Map trueMap() {
        return trueMap(DensityCells.ORDER);
    }

    /** Returns the true M10 in about 3 million cells of orders 7 to 10, the finer the more crowded the sky is. */
    public M10Map fineTrueMap() {
        return trueMap(FINEST_MAP_ORDER);
    }

    /** Returns a deep survey of so many fields, among which Gaia's sources are shared equally. */
    public SimulatedSurvey survey(int fields, long gaiaRows, long seed) {
        requireWithin("fields", fields, 1, SimulatedSurvey.MAX_FIELDS);
        requireWithin("rows", gaiaRows, 0, MAX_ROWS);
        List<SurveyField> chosen = SurveyField.choose(fields, patches, new SplittableRandom(seed).split());
        return new SimulatedSurvey(() -> new SurveyStars(chosen, model, magnitudes, gaiaRows, seed));
    }

    private Rows rowsOf(long count, long seed, List<Field<Source>> fields) {
        requireWithin("rows", count, 0, MAX_ROWS);
        SplittableRandom random = new SplittableRandom(seed);
        return new FieldRows<>(
                LongStream.rangeClosed(1, count)
                        .mapToObj(number -> draw(number, random))
                        .iterator(),
                fields);
    }

    private static void requireWithin(String things, long count, long least, long most) {
        if (count < least || count > most) {
            throw new GaiaselException(
                    "the number of %s must be from %d to %d, not %d".formatted(things, least, most, count));
        }
    }

    private Source draw(long number, SplittableRandom random) {
        int cell = patches.drawCell(random);
        Position position = Healpix.pointIn(SourceId.ORDER, cell, random.nextDouble(), random.nextDouble());
        Direction direction = Direction.of(position);
        double m10 = Galaxy.m10(direction, Galaxy.density(direction));
        double g = magnitudes.draw(m10, random);
        int transits = magnitudes.drawTransits(g, m10, random);
        boolean isTracer = transits <= model.maxTransits();
        long id = SourceId.first(SourceId.ORDER, cell) + number;
        return new Source(id, position, Galaxy.height(direction), g, transits, isTracer, m10, random.nextLong());
    }

    private M10Map trueMap(int maxOrder) {
        M10Map.Builder map = M10Map.builder(model);
        for (long cell = 0; cell < Healpix.cellCount(DensityCells.ORDER); cell++) {
            add(map, DensityCells.ORDER, cell, maxOrder);
        }
        return map.build();
    }

    private void add(M10Map.Builder map, int order, long cell, int maxOrder) {
        Direction center = Direction.of(Healpix.center(order, cell));
        double density = Galaxy.density(center);
        boolean isNearCluster = patches.isNearCluster(order, cell);
        if (order < maxOrder && (isNearCluster || density > CROWDED.get(order - DensityCells.ORDER))) {
            for (long child = 4 * cell; child < 4 * cell + 4; child++) {
                add(map, order + 1, child, maxOrder);
            }
        } else {
            map.add(order, cell, isNearCluster ? m10OfPatches(order, cell) : Galaxy.m10(center, density));
        }
    }

    /** Near a cluster M10 changes so much within a cell that its centre says little about its tracers. */
    private double m10OfPatches(int order, long cell) {
        int parts = 1 << (2 * (DensityCells.CLUSTER_ORDER - order));
        double[] densities = new double[parts];
        double[] m10s = new double[parts];
        for (int i = 0; i < parts; i++) {
            Direction center = Direction.of(Healpix.center(DensityCells.CLUSTER_ORDER, cell * parts + i));
            densities[i] = Galaxy.density(center);
            m10s[i] = Galaxy.m10(center, densities[i]);
        }
        return magnitudes.medianOfTracers(m10s, densities);
    }

    private static Field<Source> field(String name) {
        return Source.FIELDS.stream()
                .filter(field -> field.column().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no simulated column is called " + name));
    }
}
