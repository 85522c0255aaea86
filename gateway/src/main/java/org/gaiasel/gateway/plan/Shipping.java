package org.gaiasel.gateway.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Between;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.IsNull;
import org.gaiasel.adql.syntax.Expression.StringLiteral;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.adql.syntax.TableReference.JoinKind;
import org.gaiasel.common.sky.KeyedCells;
import org.gaiasel.common.table.DataType;
import org.gaiasel.gateway.plan.SentMap.Part;
import org.gaiasel.udf.internal.SourceId;

/** Writes our {@code _by_id} functions as a join to the uploaded map and a formula in standard ADQL. */
final class Shipping {
    /** PostgreSQL refuses an EXP beyond about 709 either way. */
    private static final Expression WIDEST_EXPONENT = Nodes.number(700);

    private static final Expression ONE = Nodes.number(1);

    private final Division division;
    /** For each call, its value at the archive, and a column that is NULL just when that is. */
    private final Map<Expression, Expression> values = new HashMap<>();

    private final Map<Expression, Expression> presences = new HashMap<>();

    Shipping(Division division) {
        this.division = division;
    }

    /** Returns a grouped SELECT with none of our functions on its rows, if all of those can be shipped. */
    Optional<Clauses> of(Clauses original) {
        Clauses select = Clauses.of(original.select());
        List<Expression> calls = Stream.of(
                        select.where.stream(),
                        select.groupBy.stream(),
                        select.results().stream()
                                .flatMap(result -> Trees.outermost(result, Trees::isAggregate).stream()))
                .flatMap(part -> part)
                .flatMap(part -> Trees.outermost(part, Trees::isOurs).stream())
                .distinct()
                .toList();
        List<TableReference> from = new ArrayList<>(select.from);
        if (calls.isEmpty() || !calls.stream().allMatch(call -> join((Call) call, from))) {
            return Optional.empty();
        }
        Rewrite inRows = Rewrite.of(part -> part instanceof IsNull test && presences.containsKey(test.value())
                ? new IsNull(test.at(), Objects.requireNonNull(presences.get(test.value())))
                : values.get(part));
        UnaryOperator<Expression> shipped = part -> division.view().like(inRows.expression(part), part);
        select.changeResults(
                Rewrite.of(part ->
                        Trees.isAggregate(part) || original.groupBy.contains(part) ? shipped.apply(part) : null)
                        ::expression);
        select.groupBy = select.groupBy.stream().map(shipped).toList();
        select.where = inRows.expressions(select.where);
        select.from = from;
        return Optional.of(select);
    }

    /** Joins the map to the entry of FROM that gives a call its arguments. */
    private boolean join(Call call, List<TableReference> from) {
        boolean isM10 = Trees.function(call).equals("GAIASEL_M10_BY_ID");
        List<Expression> x = call.arguments();
        int numbers = isM10 ? 1 : 2;
        OptionalInt entry = IntStream.range(0, from.size())
                .filter(i -> Sets.liesIn(call, Trees.ranges(from.get(i))))
                .findFirst();
        if (!(isM10 || Trees.function(call).equals("GAIASEL_COMPLETENESS_BY_ID"))
                || entry.isEmpty()
                || Trees.hasRandom(call)
                || division.view().type(x.get(0)).filter(DataType::isInteger).isEmpty()
                || (x.size() > numbers && !(x.get(numbers) instanceof StringLiteral))) {
            return false;
        }
        SentMap map = division.sendMap(
                x.size() > numbers ? Optional.of(((StringLiteral) x.get(numbers)).text()) : Optional.empty());
        String range = division.newSentRange();
        Function<Part, Expression> cell = part -> map.column(range, part);
        KeyedCells orders = map.orders().cells();
        List<Expression> on = new ArrayList<>(
                List.of(Nodes.compare(cell.apply(Part.CELL_KEY), "=", cellOf(x.get(0), orders.keyOrder()))));
        if (orders.finest() > orders.keyOrder()) {
            on.add(new Between(
                    call.at(),
                    cellOf(x.get(0), orders.finest()),
                    cell.apply(Part.CELL_FIRST),
                    cell.apply(Part.CELL_LAST)));
        }
        if (!isM10) {
            // A G that is NULL, NaN or infinite finds no cell, and so gives NULL.
            on.add(new Between(call.at(), x.get(1), Nodes.number("-1.0E38"), Nodes.number("1.0E38")));
        }
        from.set(entry.getAsInt(), Nodes.join(from.get(entry.getAsInt()), JoinKind.LEFT, map.table(range), on));
        values.put(call, division.view().like(isM10 ? cell.apply(Part.M10) : completeness(x.get(1), cell), call));
        presences.put(call, cell.apply(Part.CELL_KEY));
        return true;
    }

    private static Expression cellOf(Expression sourceId, int order) {
        return Nodes.binary(sourceId, "/", Nodes.number(SourceId.first(order, 1)));
    }

    /** (|u + c| - |u - c|) / 2 is u, held between -c and c. The form has no logarithm, which AIP's parser would misread. */
    private static Expression completeness(Expression g, Function<Part, Expression> cell) {
        Expression u = Nodes.binary(Nodes.binary(cell.apply(Part.CURVE_X), "-", g), "*", cell.apply(Part.CURVE_K));
        Expression twice = Nodes.binary(
                Nodes.call("ABS", Nodes.binary(u, "+", WIDEST_EXPONENT)),
                "-",
                Nodes.call("ABS", Nodes.binary(u, "-", WIDEST_EXPONENT)));
        Expression base = Nodes.binary(ONE, "+", Nodes.call("EXP", Nodes.binary(twice, "/", Nodes.number(2))));
        return Nodes.binary(ONE, "-", Nodes.call("POWER", base, cell.apply(Part.CURVE_P)));
    }
}
