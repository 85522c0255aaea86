package org.gaiasel.calibration.ratios;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.gaiasel.calibration.TableColumns;
import org.gaiasel.common.Progress;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.gaia.IcrsRows;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.SourceRows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;

/** A catalogue in any format that we read, which can be read more than once. */
final class StarFile {
    /** Surveys write 0, -99 or 99.999 for a magnitude that they did not measure. */
    private static final double FAINTEST = 50;

    private final Input input;
    private final TableFile table;
    private final Set<Role> roles;
    private final String option;

    /** The option is the one with which users name this file's columns. */
    StarFile(Path path, ReadOptions options, Set<Role> roles, String option) {
        this.input = new Input(path, path.toString(), options);
        this.table = TableFile.of(input);
        this.roles = roles;
        this.option = option;
    }

    String name() {
        return input.name();
    }

    /** Hands the rows to a reader, and shows how far it is. */
    void read(String doing, Consumer<TableColumns> reader) {
        try (Rows rows = table.rows();
                Progress.Stage stage = input.options().progress().begin(doing + " " + name(), input.size())) {
            input.reportTo(stage);
            Map<Role, String> named = input.options().roles();
            reader.accept(
                    new TableColumns(new SourceRows(IcrsRows.of(rows, name(), named), name(), roles, named), name()));
        } catch (GaiaselException e) {
            // Advice from further down knows of only one catalogue's option.
            throw new GaiaselException(String.valueOf(e.getMessage()).replace("--column", option), e);
        }
    }

    int column(TableColumns columns, Role role) {
        return new Roles(name(), columns.rows().columns(), input.options().roles())
                .find(role)
                .orElseThrow(() -> columns.missing(role.archiveName(), advice(role.toString())));
    }

    String advice(String role) {
        return "name the right one with " + option + " " + role + "=NAME";
    }

    static double magnitude(double value) {
        return value != 0 && Math.abs(value) < FAINTEST ? value : Double.NaN;
    }
}
