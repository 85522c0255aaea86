package org.gaiasel.calibration.ratios;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.gaiasel.calibration.TableColumns;
import org.gaiasel.common.Progress;
import org.gaiasel.common.release.Release;
import org.gaiasel.common.table.Rows;
import org.gaiasel.formats.table.TableFile;
import org.gaiasel.formats.table.gaia.IcrsRows;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.RoleReport;
import org.gaiasel.formats.table.gaia.Roles;
import org.gaiasel.formats.table.gaia.RowPositions;
import org.gaiasel.formats.table.gaia.Sentinels;
import org.gaiasel.formats.table.gaia.SourceRows;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.input.ReadOptions;
import org.gaiasel.udf.GaiaselException;
import org.jspecify.annotations.Nullable;

/** A catalogue in any format that we read, which can be read more than once. */
final class StarFile {
    private final Input input;
    private final TableFile table;
    private final Set<Role> roles;
    private final String option;
    private @Nullable Roles found;

    /** The roles are those besides the position. The option is the one with which users name this file's columns. */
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
        try (Rows rows = table.rows()) {
            Roles judged = found != null ? found : judge();
            RowPositions positions = RowPositions.of(rows, judged)
                    .orElseThrow(() -> judged.refusal(
                            "has no column ra, or none dec; name them with --column ra=NAME --column dec=NAME",
                            Role.RA,
                            Role.L));
            try (Progress.Stage stage = input.options().progress().begin(doing + " " + name(), input.size())) {
                input.reportTo(stage);
                SourceRows checked = new SourceRows(rows, judged, roles);
                reader.accept(new TableColumns(new IcrsRows(checked, positions), name()));
                RoleReport.sentinels(checked.gSentinels()).ifPresent(input::warn);
            }
        } catch (GaiaselException e) {
            // Advice from further down knows of only one catalogue's option.
            throw new GaiaselException(String.valueOf(e.getMessage()).replace("--column", option), e);
        }
    }

    private Roles judge() {
        Roles judged = Roles.of(table, input);
        found = judged;
        new RoleReport(judged)
                .warnings(Set.of(Role.RA))
                .forEach(warning -> input.warn(warning.replace("--column", option)));
        judged.release()
                .filter(clue -> roles.contains(Role.G) && !clue.release().hasSourcesOf(Release.DR3))
                .ifPresent(clue ->
                        input.warn("its rows are from Gaia %s, because %s, so the ratios do not calibrate a map of DR3"
                                .formatted(clue.release(), clue.reason())));
        return judged;
    }

    /** Only while the file is being read. The position is in the last two columns. */
    int column(TableColumns columns, Role role) {
        int width = columns.rows().columns().size();
        return switch (role) {
            case RA -> width - 2;
            case DEC -> width - 1;
            default ->
                Objects.requireNonNull(found)
                        .require(role, "has no column " + role.archiveName() + "; " + advice(role.toString()));
        };
    }

    String advice(String role) {
        return "name the right one with " + option + " " + role + "=NAME";
    }

    static double magnitude(double value) {
        return Sentinels.isMagnitude(value) ? Double.NaN : value;
    }
}
