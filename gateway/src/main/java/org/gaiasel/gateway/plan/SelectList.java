package org.gaiasel.gateway.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Rewrite;

/** The columns of a table that a plan makes. Each comes into being when a reader first asks for its value. */
final class SelectList {
    private final ArchiveView view;
    private final String range;
    private final List<Expression> values = new ArrayList<>();

    SelectList(ArchiveView view, String range) {
        this.view = view;
        this.range = range;
    }

    String range() {
        return range;
    }

    Expression column(Expression value) {
        if (!values.contains(value) || Trees.hasRandom(value)) {
            values.add(value);
        }
        return view.like(Nodes.column(range, values.lastIndexOf(value)), value);
    }

    /** Puts this table's columns in place of those of some ranges. */
    Rewrite capture(Set<String> ranges) {
        return view.replacing(
                part -> part instanceof ColumnName name && ranges.contains(Trees.range(name)) ? column(part) : null);
    }

    List<Expression> values() {
        return List.copyOf(values);
    }
}
