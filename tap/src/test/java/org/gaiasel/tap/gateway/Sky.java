package org.gaiasel.tap.gateway;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.common.Progress;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.DataType;
import org.gaiasel.common.table.FieldRows;
import org.gaiasel.common.table.FieldRows.Field;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Model;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;
import org.gaiasel.udf.internal.SourceId;

/**
 * Simulated tables for the gateway's tests. The archive's are {@code gaiadr3.gaia_source} and {@code gaiadr3.extra}, and
 * the user's {@code mine.targets}, which is also the upload. A third of the stars lie near (45, 0), and a third near (0.2, -30).
 */
final class Sky {
    static final int STARS = 1530;

    record Star(long id, double ra, double dec, Float g, Double parallax, short transits, String kind) {}

    private record Target(String name, Long id, Double ra, Double dec, double mag) {}

    static final List<Star> ALL = stars();

    private Sky() {}

    /** All the rows and the user's maps. */
    static Database whole() {
        Database database = local();
        loadStars(database);
        return database;
    }

    /** The user's tables and maps: {@code coarse}, which is the default and has holes, and {@code mixed}, with two orders. */
    static Database local() {
        Database database = installed();
        Random random = new Random(1);
        M10Map.Builder coarse = M10Map.builder(Model.CG23);
        IntStream.range(0, 3072)
                .filter(cell -> cell % 11 != 5)
                .forEach(cell -> coarse.add(4, cell, 19.5 + 1.7 * random.nextDouble()));
        store(database, "coarse", coarse);
        M10Map.Builder mixed = M10Map.builder(Model.CG23).add(4, Healpix.cell(4, 0.2, -30), 20.7);
        ALL.stream()
                .filter(star -> Math.abs(star.ra() - 45) < 2)
                .map(star -> SourceId.cell(9, star.id()))
                .distinct()
                .forEach(cell -> mixed.add(9, cell, 19.5 + 1.7 * random.nextDouble()));
        store(database, "mixed", mixed);
        load(database, "mine.targets", targets());
        return database;
    }

    /** The archive's rows, with a map of its own that must never be used. */
    static Database archive() {
        Database database = installed();
        M10Map.Builder other = M10Map.builder(Model.CG23);
        IntStream.range(0, 12).forEach(cell -> other.add(0, cell, 15));
        store(database, "coarse", other);
        loadStars(database);
        return database;
    }

    static Rows sources() {
        return new FieldRows<>(
                ALL.iterator(),
                List.of(
                        field("source_id", DataType.LONG, null, "meta.id", Star::id),
                        field("ra", DataType.DOUBLE, "deg", "pos.eq.ra", Star::ra),
                        field("dec", DataType.DOUBLE, "deg", "pos.eq.dec", Star::dec),
                        field("phot_g_mean_mag", DataType.FLOAT, "mag", "phot.mag", Star::g),
                        field("parallax", DataType.DOUBLE, "mas", "pos.parallax", Star::parallax),
                        field("transits", DataType.SHORT, null, "meta.number", Star::transits),
                        field("kind", DataType.TEXT, null, "meta.code", Star::kind)));
    }

    /** Every third star, and some of them twice. */
    static Rows extras() {
        Stream<Star> some = Stream.concat(every(3), every(21));
        return new FieldRows<>(
                some.iterator(),
                List.of(
                        field("source_id", DataType.LONG, null, "meta.id", Star::id),
                        field(
                                "teff",
                                DataType.FLOAT,
                                "K",
                                "phys.temperature",
                                star -> star.transits() % 7 == 0 ? null : 3000f + 100 * star.transits())));
    }

    /** Stars of the archive, one of them twice, with a place that has none and a row of NULLs. */
    static Rows targets() {
        List<Target> targets = new ArrayList<>(every(40)
                .map(star -> new Target(
                        "t'" + star.transits(), star.id(), star.ra(), star.dec() + 1e-4, 19 + star.transits() / 20.0))
                .toList());
        targets.addAll(List.of(
                targets.get(0),
                new Target("nowhere", 128L, 200.0, 50.0, 20),
                new Target("unknown", null, null, null, 21)));
        return new FieldRows<>(
                targets.iterator(),
                List.of(
                        field("name", DataType.TEXT, null, "meta.code", Target::name),
                        field("source_id", DataType.LONG, null, "meta.id.cross", Target::id),
                        field(
                                "designation",
                                DataType.TEXT,
                                null,
                                "meta.note",
                                target -> target.id() == null ? null : "Gaia DR3 " + target.id()),
                        field("ra", DataType.DOUBLE, "deg", "pos.eq.ra", Target::ra),
                        field("dec", DataType.DOUBLE, "deg", "pos.eq.dec", Target::dec),
                        field("mag", DataType.DOUBLE, "mag", "phot.mag", Target::mag)));
    }

    static void load(Database database, String table, Rows rows) {
        String[] name = table.split("\\.", 2);
        new Catalogues(database.jdbi())
                .load(new TableName(name[0], name[1]), "Simulated rows", rows, Progress.warningsTo(warning -> {}));
    }

    static Database installed() {
        Database database = Database.at(TestPostgres.newDatabase());
        new Schema(database).install();
        return database;
    }

    private static void loadStars(Database database) {
        load(database, "gaiadr3.gaia_source", sources());
        load(database, "gaiadr3.extra", extras());
    }

    private static void store(Database database, String name, M10Map.Builder map) {
        new MapStore(database.jdbi()).store(new NewMap(name, map.build(), "a test", null, true), false, false);
    }

    private static Stream<Star> every(int step) {
        return IntStream.range(0, STARS).filter(i -> i % step == 0).mapToObj(ALL::get);
    }

    private static <T> Field<T> field(String name, DataType type, String unit, String ucd, Function<T, Object> value) {
        return Field.of(name, type, unit, ucd, "The " + name, value);
    }

    private static List<Star> stars() {
        Random random = new Random(2);
        List<Star> stars = new ArrayList<>();
        for (int i = 0; i < STARS; i++) {
            int place = random.nextInt(3);
            double ra = Position.wrap(
                    place == 2 ? 360 * random.nextDouble() : (place == 0 ? 45 : 0.2) + 0.6 * random.nextGaussian());
            double dec = place == 2
                    ? Math.toDegrees(Math.asin(2 * random.nextDouble() - 1))
                    : -30 * place + 0.6 * random.nextGaussian();
            stars.add(new Star(
                    SourceId.first(12, Healpix.cell(12, ra, dec)) + 128L * (i + 2),
                    ra,
                    dec,
                    i % 29 == 7 ? null : 17 + 4.6f * random.nextFloat(),
                    i % 5 == 1 ? null : 1 + random.nextGaussian(),
                    (short) (5 + random.nextInt(40)),
                    i % 13 == 3 ? null : List.of("star", "galaxy", "quasar").get(random.nextInt(3))));
        }
        return stars;
    }
}
