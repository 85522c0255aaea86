package org.gaiasel.e2e.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.cli.InProcess;
import org.gaiasel.db.internal.Database;
import org.gaiasel.tap.ServiceSettings;
import org.gaiasel.tap.TapService;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.http.Port;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;
import org.gaiasel.testing.TestPostgres;
import org.gaiasel.udf.internal.Healpix;

/** The archive's simulated table: star {@code n} lies at the centre of cell {@code n} of order 4, with G = 15.1. */
final class FarStars {
    static final String TABLE = "simulated.far";
    static final int ORDER = 4;
    static final int ROWS = 3072;

    private FarStars() {}

    static TapService serve(Path folder) throws IOException {
        List<String> lines = Stream.concat(
                        Stream.of("source_id,ra,dec,phot_g_mean_mag,n"),
                        IntStream.range(0, ROWS).mapToObj(FarStars::row))
                .toList();
        String url = TestPostgres.newDatabase();
        InProcess.run("catalog", "load", Files.write(folder.resolve("far.csv"), lines), "--table", TABLE, "--db", url)
                .output();
        return TapService.start(
                Database.at(url),
                Port.take("127.0.0.1", 0),
                new ServiceSettings(new BaseUrl(null), folder.resolve("far-jobs"), Limits.DEFAULT, UploadHosts.NONE));
    }

    private static String row(int n) {
        var centre = Healpix.center(ORDER, n);
        long id = Healpix.cell(12, centre.lonDeg(), centre.latDeg()) << 35;
        return id + "," + centre.lonDeg() + "," + centre.latDeg() + ",15.1," + n;
    }
}
