package org.gaiasel.bench;

import java.nio.file.Path;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.Schema;
import org.gaiasel.db.internal.maps.MapStore;
import org.gaiasel.formats.map.MapExport;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.udf.M10Map;

/** Loading the largest kind of map, beside what PostgreSQL needs just to take in its rows. It is never scaled down. */
final class MapLoadBenchmark implements Benchmark {
    @Override
    public void run(Bench bench, Report report) throws Exception {
        M10Map map = bench.sky.fineTrueMap();
        Path file = bench.folder.resolve("fine.fits");
        new MapExport("fine", map, true, null).write(file);
        String uri = bench.server().uri(bench.server().newDatabase());
        new Schema(Database.at(uri)).install();
        Gaiasel gaiasel = Gaiasel.on(uri, bench.folder.resolve("home")).withJavaOptions("-Xmx256m");

        double load = Timing.once(() -> gaiasel.run("map", "load", file).output());

        Path cells = bench.folder.resolve("cells.bin");
        psql(bench, uri, "\\copy gaiasel.m10_cells TO '" + cells + "' binary");
        psql(bench, uri, "CREATE TABLE public.cells (LIKE gaiasel.m10_cells INCLUDING INDEXES)");
        double copy = Timing.once(() -> psql(bench, uri, "\\copy public.cells FROM '" + cells + "' binary"));

        M10Map stored = new MapStore(Database.at(uri).jdbi()).read("fine");
        if (!stored.cells().equals(map.cells())) {
            throw new AssertionError("the map that was stored is not the one in the file");
        }
        report.beside(
                "`map load` of 3 million cells from FITS, in a 256 MB heap", load, "binary `\\copy` of its rows", copy);
    }

    private static void psql(Bench bench, String uri, String command) throws Exception {
        bench.installation().run("psql", "--no-psqlrc", "--command", command, uri);
    }
}
