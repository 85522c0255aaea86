package org.gaiasel.adql.sql;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaiasel.adql.AdqlException;
import org.gaiasel.adql.typed.From;
import org.gaiasel.adql.typed.Output;
import org.gaiasel.adql.typed.Plan;
import org.gaiasel.adql.typed.Relation;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.common.sql.Sql;
import org.jspecify.annotations.Nullable;

/** Writes a resolved query. The only words of the user that reach the SQL are string constants, quoted here. */
public final class SqlWriter {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$(\\d+)(\\.\\.\\.)?");

    private final StringBuilder sql = new StringBuilder();
    private final long maxLength;
    private List<Term> randomKeys = List.of();
    private boolean isInKey;
    private int draws;

    private SqlWriter(long maxLength) {
        this.maxLength = maxLength;
    }

    /** A term may be written more than once, so nested ones can multiply; past a length, the query is refused. */
    public static String write(Plan plan, long maxLength) {
        SqlWriter writer = new SqlWriter(maxLength);
        for (int i = 0; i < plan.with().size(); i++) {
            writer.add(i == 0 ? "WITH " : ", ").add(commonTable(i)).add(" AS ");
            writer.nested(plan.with().get(i)).add(" ");
        }
        writer.relation(plan.query());
        return writer.sql.toString();
    }

    private static String commonTable(int index) {
        return "w" + (index + 1);
    }

    private SqlWriter nested(Relation relation) {
        add("(").relation(relation);
        return add(")");
    }

    private void relation(Relation relation) {
        if (relation instanceof Relation.SetOperation set) {
            nested(set.left()).add(" " + set.operator() + " ").nested(set.right());
            return;
        }
        Relation.Select select = (Relation.Select) relation;
        List<Term> outerKeys = randomKeys;
        randomKeys = select.groupBy().stream()
                .map(key -> key instanceof Term.Ordinal ordinal
                        ? select.outputs().get(ordinal.number() - 1).term()
                        : key)
                .filter(key -> key.has(Term.Operation.RANDOM::equals))
                .toList();
        add(select.isDistinct() ? "SELECT DISTINCT " : "SELECT ");
        for (int i = 0; i < select.outputs().size(); i++) {
            add(i == 0 ? "" : ", ").term(select.outputs().get(i).term()).add(" AS " + Output.sqlName(i));
        }
        list(" FROM ", select.from(), ", ", this::from);
        clause(" WHERE ", select.where());
        list(" GROUP BY ", select.groupBy(), ", ", this::term);
        clause(" HAVING ", select.having());
        list(" ORDER BY ", select.orderBy(), ", ", this::sortKey);
        add(select.limit() == null ? "" : " LIMIT " + select.limit());
        add(select.offset() == 0 ? "" : " OFFSET " + select.offset());
        randomKeys = outerKeys;
    }

    private void clause(String keyword, @Nullable Term condition) {
        if (condition != null) {
            add(keyword).term(condition);
        }
    }

    private void sortKey(Relation.SortKey key) {
        term(key.term()).add(key.isDescending() ? " DESC" : "");
        if (key.nullsFirst() != key.isDescending()) {
            add(key.nullsFirst() ? " NULLS FIRST" : " NULLS LAST");
        }
    }

    private SqlWriter from(From from) {
        if (from instanceof From.Stored stored) {
            return add(stored.table().rowsSql() + " " + stored.range());
        }
        if (from instanceof From.Common common) {
            return add(commonTable(common.index()) + " " + common.range());
        }
        if (from instanceof From.Derived derived) {
            return nested(derived.rows()).add(" " + derived.range());
        }
        From.Join join = (From.Join) from;
        add("(").from(join.left()).add(" " + join.kind() + " JOIN ").from(join.right());
        return add(" ON ").term(join.on()).add(")");
    }

    private SqlWriter term(Term term) {
        if (term instanceof Term.Constant constant) {
            return add(constant(constant));
        }
        if (term instanceof Term.Field field) {
            return add(field.range() + "." + Sql.identifier(field.name()));
        }
        if (!isInKey && randomKeys.contains(term)) {
            isInKey = true;
            term(term);
            isInKey = false;
            return this;
        }
        if (!isInKey && term.equals(Term.Operation.RANDOM)) {
            // After a sort, PostgreSQL reuses a key's value for whatever looks like that key. So each call gets a bound
            // of its own, which it cannot reach. Only a group's key must look the same wherever it stands.
            draws++;
            return add("least(random(), " + draws + ")");
        }
        if (term instanceof Term.Junction junction) {
            list("(", junction.operands(), junction.isAnd() ? " AND " : " OR ", this::term);
            return add(")");
        }
        String template = template(term);
        List<Term> operands = term.operands();
        Matcher placeholder = PLACEHOLDER.matcher(template);
        int written = 0;
        while (placeholder.find()) {
            add(template.substring(written, placeholder.start()));
            written = placeholder.end();
            int number = Integer.parseInt(placeholder.group(1));
            if (number == 0 && term instanceof Term.Subquery subquery) {
                nested(subquery.rows());
            } else if (placeholder.group(2) == null) {
                term(operands.get(number - 1));
            } else {
                list("", operands.subList(number - 1, operands.size()), ", ", this::term);
            }
        }
        return add(template.substring(written));
    }

    private static String template(Term term) {
        if (term instanceof Term.Operation operation) {
            return operation.template();
        }
        if (term instanceof Term.Aggregate aggregate) {
            return aggregate.template();
        }
        if (term instanceof Term.Subquery subquery) {
            return subquery.template();
        }
        if (term instanceof Term.Conversion) {
            return "$1::" + term.type().sqlName();
        }
        if (term instanceof Term.Arithmetic arithmetic) {
            return "($1 " + arithmetic.operator() + " $2)";
        }
        if (term instanceof Term.Comparison comparison) {
            return "($1 " + comparison.operator() + " $2)";
        }
        if (term instanceof Term.Shape) {
            return term.type() == Type.POINT
                    ? "gaiasel_internal.sky_point($1...)"
                    : "gaiasel_internal.sky_circle($1...)";
        }
        if (term instanceof Term.Separation) {
            return "gaiasel_internal.separation($1...)";
        }
        if (term instanceof Term.InPolygon in) {
            return in.isFixed()
                    ? "gaiasel_internal.in_fixed_polygon($1..., gaiasel_internal.bounding_circle($3), gaiasel_internal.flattened($3))"
                    : "gaiasel_internal.in_polygon(gaiasel_internal.sky_point($1, $2), $3)";
        }
        return Integer.toString(((Term.Ordinal) term).number());
    }

    /** Spells out the type, where PostgreSQL would take 1.5 for a numeric and a string for whatever suits. */
    private static String constant(Term.Constant constant) {
        Object value = constant.value();
        if (constant.type() == Type.INT && value instanceof BigDecimal number && number.signum() >= 0) {
            return number.toPlainString();
        }
        return (value == null ? "NULL" : Sql.literal(value.toString())) + "::"
                + constant.type().sqlName();
    }

    private <T> void list(String opening, List<T> items, String separator, Consumer<T> writer) {
        for (int i = 0; i < items.size(); i++) {
            add(i == 0 ? opening : separator);
            writer.accept(items.get(i));
        }
    }

    private SqlWriter add(String text) {
        if (sql.append(text).length() > maxLength) {
            throw new AdqlException(
                    1, 1, "the query is too complex: its SQL would exceed " + maxLength + " characters");
        }
        return this;
    }
}
