package org.gaiasel.gateway.plan;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.common.sky.KeyedCells;

/** A map as a table for the archive, with a row for each of its {@link KeyedCells}. */
public final class SentMap implements SentTable {
    /** What a row can hold. Only the columns that a query uses are sent. */
    public enum Part {
        CELL_KEY,
        CELL_FIRST,
        CELL_LAST,
        M10,
        /** With u = (x - G) k, completeness is 1 - (1 + exp(u))^p. */
        CURVE_X,
        CURVE_K,
        CURVE_P;

        public String columnName() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The name of a map here, and the sizes of its cells. */
    public record Orders(String map, KeyedCells cells) {}

    private final String name;
    private final Orders orders;
    private final Set<Part> parts = EnumSet.noneOf(Part.class);

    SentMap(String name, Orders orders) {
        this.name = name;
        this.orders = orders;
    }

    @Override
    public String name() {
        return name;
    }

    public Orders orders() {
        return orders;
    }

    public List<Part> parts() {
        return List.copyOf(parts);
    }

    Expression column(String range, Part part) {
        parts.add(part);
        return Nodes.column(range, part.columnName());
    }
}
