package org.gaiasel.calibration.ratios;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gaiasel.calibration.TableColumns;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.gaiasel.udf.internal.Position;

/** The catalogue that is taken to be complete. It may be far larger than memory, so each use reads it anew. */
public final class DeepCatalogue {
    private final StarFile file;
    private final Map<Quantity, String> named;
    private boolean isSimulated;
    private long rowsLeftOut;

    /** What the catalogue must give. R is the band nearer to G, and I a redder one. */
    public enum Quantity {
        RA,
        DEC,
        R,
        I
    }

    /** The names are those of the columns that the user chose. */
    public DeepCatalogue(Path path, ReadOptions options, Map<Quantity, String> named) {
        Map<Role, String> roles = new EnumMap<>(Role.class);
        Map.of(Quantity.RA, Role.RA, Quantity.DEC, Role.DEC)
                .forEach((quantity, role) -> roles.compute(role, (key, none) -> named.get(quantity)));
        this.file = new StarFile(path, options.naming(roles), Set.of(), "--deep-column");
        this.named = named;
    }

    String name() {
        return file.name();
    }

    /** Known once the file has been read. */
    boolean isSimulated() {
        return isSimulated;
    }

    /** The rows that lack a position, r or i; known once the file has been read. */
    long rowsLeftOut() {
        return rowsLeftOut;
    }

    void forEach(String doing, Consumer<DeepStar> action) {
        file.read(doing, table -> read(table, action));
    }

    private void read(TableColumns table, Consumer<DeepStar> action) {
        int raColumn = file.column(table, Role.RA);
        int decColumn = file.column(table, Role.DEC);
        int rColumn = band(table, Quantity.R, "r", "f606w");
        int iColumn = band(table, Quantity.I, "i", "f814w");
        if (rColumn == iColumn) {
            throw new GaiaselException(name() + ": r and i must be different columns");
        }
        isSimulated = table.isSimulated();
        rowsLeftOut = 0;
        int number = 0;
        boolean hasWholeRow = false;
        while (table.rows().next()) {
            double ra = table.number(raColumn);
            double dec = table.number(decColumn);
            double r = StarFile.magnitude(table.number(rColumn));
            double i = StarFile.magnitude(table.number(iColumn));
            if (Double.isNaN(ra + dec + r + i)) {
                rowsLeftOut++;
            } else {
                hasWholeRow = true;
            }
            if (number == Integer.MAX_VALUE) {
                throw new GaiaselException(name() + " has too many rows; count its fields in several runs");
            }
            if (!Double.isNaN(ra + dec + r)) {
                action.accept(new DeepStar(number++, Position.wrap(ra), dec, r, r - i));
            }
        }
        if (!hasWholeRow) {
            throw new GaiaselException(name() + " has no row with a position, r and i; are r and i magnitudes?");
        }
    }

    private int band(TableColumns table, Quantity quantity, String band, String hubbleBand) {
        String chosen = named.get(quantity);
        return chosen != null
                ? table.require(file.advice(band), chosen)
                : table.require(file.advice(band), band, band + "mag", "mag_" + band, "mean_mag_" + band, hubbleBand);
    }
}
