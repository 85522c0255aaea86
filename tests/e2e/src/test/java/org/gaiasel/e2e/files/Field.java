package org.gaiasel.e2e.files;

import static java.util.stream.Collectors.joining;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaiasel.udf.internal.Galactic;
import org.gaiasel.udf.internal.Healpix;
import org.gaiasel.udf.internal.Position;

/** A simulated field of 256 stars on a grid, as CSV. Every eighth has no G. */
final class Field {
    static final String HEADER = "source_id,ra,dec,phot_g_mean_mag,astrometric_matched_transits";
    static final String CLEAN = csv(HEADER, star -> star.id() + "," + star.position() + "," + star.light());

    private Field() {}

    record Star(int number) {
        /** Multiples of 1/512 degree are exact in decimal and in sexagesimal. */
        double ra() {
            return 240 + (1 + number % 16) / 512.0;
        }

        double dec() {
            return -(60 + Math.floorDiv(number, 16)) / 512.0;
        }

        double g() {
            return 16 + number * 37 % 256 / 50.0;
        }

        long id() {
            return (Healpix.cell(12, ra(), dec()) << 35) + 1001 + number * 128L;
        }

        String position() {
            return ra() + "," + dec();
        }

        String sexagesimal() {
            double arcsec = -dec() * 3600;
            return text("16:00:%08.5f,-00:%02d:%08.5f", (ra() - 240) * 240, (int) arcsec / 60, arcsec % 60);
        }

        String galactic() {
            Position at = Galactic.fromIcrs(ra(), dec());
            return at.lonDeg() + "," + at.latDeg();
        }

        String light() {
            return (number % 8 == 3 ? "" : text("%.2f", g())) + "," + (g() > 20 ? 7 : 30);
        }
    }

    static String csv(String header, Function<Star, String> row) {
        return IntStream.range(0, 256).mapToObj(Star::new).map(row).collect(joining("\n", header + "\n", "\n"));
    }

    /** The same stars as a deeper survey sees them. */
    static String deep() {
        return csv("ra,dec,r,i", star -> {
            double colour = star.number() % 11 / 10.0;
            double r = star.g() + 0.03 + colour / 5;
            return star.position() + text(",%.3f,%.3f", r, r - colour);
        });
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
