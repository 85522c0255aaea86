package org.gaiasel.gateway.plan;

import java.util.ArrayList;
import java.util.List;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;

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

    List<Expression> values() {
        return List.copyOf(values);
    }
}
