package org.gaiasel.adql.portable;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.adql.syntax.CastType;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Call;
import org.gaiasel.adql.syntax.Expression.Case;
import org.gaiasel.adql.syntax.Expression.Cast;
import org.gaiasel.adql.syntax.Expression.ColumnName;
import org.gaiasel.adql.syntax.Expression.Condition;
import org.gaiasel.adql.syntax.Expression.NullLiteral;
import org.gaiasel.adql.syntax.Expression.NumberLiteral;
import org.gaiasel.adql.syntax.Expression.When;
import org.gaiasel.common.table.DataType;
import org.gaiasel.udf.internal.SourceId;

/** Writes functions, casts and CASE in the form that an archive takes, and so that it computes what we would. */
record CallWriter(ArchiveDialect dialect, AdqlWriter.Naming naming, ValueWriter values) {
    private static final Set<String> SUMS = Set.of("SUM", "AVG", "STDDEV");

    String call(Call call) {
        String name = Trees.function(call);
        List<Expression> x = SkyTest.isTransform(call)
                ? SkyTest.inOneFrame(
                        call.arguments(), Optional.of(call.arguments().get(0)))
                : call.arguments();
        if (!dialect.nestsLogarithms()
                && !Trees.isForeign(call)
                && x.stream()
                        .anyMatch(argument ->
                                Trees.has(argument, part -> Trees.function(part).matches("LOG(10)?")))) {
            throw new Unsendable("a logarithm inside " + name);
        }
        if (name.equals("GAIA_HEALPIX_INDEX")
                && x.get(0) instanceof NumberLiteral order
                && order.digits().matches("\\d|1[0-2]")) {
            return values.value(
                    Nodes.binary(x.get(1), "/", Nodes.number(SourceId.first(Integer.parseInt(order.digits()), 1))));
        }
        if (name.equals("LOG") && x.size() == 2) {
            return values.value(Nodes.binary(Nodes.call("LOG10", x.get(1)), "/", Nodes.call("LOG10", x.get(0))));
        }
        if (name.equals("TRIM") && x.size() == 2) {
            throw new Unsendable("TRIM of one side");
        }
        if (name.equals("RAND")) {
            return "RAND()";
        }
        if (name.equals("MOD")
                && !x.stream()
                        .allMatch(side ->
                                naming.type(side).map(DataType::isInteger).orElse(true))) {
            throw new Unsendable("MOD of fractions");
        }
        if (!Trees.isForeign(call) && !dialect.has(name)) {
            return asChoice(name, x).map(this::choice).orElseThrow(() -> new Unsendable(call.name()));
        }
        // PostgreSQL adds single precision up in single precision.
        Stream<String> arguments =
                x.stream().map(argument -> SUMS.contains(name) ? widened(argument) : argument(argument));
        boolean needsPrefix = !dialect.isEsa()
                && dialect.features().contains("ESDC_" + name)
                && !dialect.features().contains(name);
        return (needsPrefix ? "ESDC_" + name : call.name())
                + arguments.collect(joining(", ", call.isDistinct() ? "(DISTINCT " : "(", ")"));
    }

    String cast(Cast cast) {
        boolean isOfNumber = naming.type(cast.value()).map(DataType::isNumber).orElse(false);
        if (isOfNumber && cast.type() == CastType.DOUBLE_PRECISION) {
            return widened(cast.value());
        }
        if (!isOfNumber || !dialect.has("CAST") || cast.type().compareTo(CastType.REAL) > 0) {
            throw new Unsendable("CAST AS " + cast.type());
        }
        return "CAST(" + values.value(cast.value()) + " AS " + cast.type() + ")";
    }

    String choice(Case choice) {
        Expression subject = choice.subject();
        Expression otherwise = choice.otherwise() instanceof NullLiteral ? null : choice.otherwise();
        boolean hasCase = dialect.has("CASE");
        if (!hasCase && (otherwise == null || !dialect.has("CASE_CONDITION"))) {
            throw new Unsendable("CASE");
        }
        String branches = choice.branches().stream()
                .map(when -> (hasCase ? " WHEN %s THEN %s" : ", %s, %s")
                        .formatted(
                                values.condition(
                                        subject == null ? when.asked() : Nodes.compare(subject, "=", when.asked())),
                                values.value(when.result())))
                .collect(joining());
        if (otherwise == null) {
            return "(CASE" + branches + " END)";
        }
        return hasCase
                ? "(CASE" + branches + " ELSE " + values.value(otherwise) + " END)"
                : "CASE_CONDITION(" + values.value(otherwise) + branches + ")";
    }

    /** Returns the CASE that one of ESA's conditional functions stands for, where that is plain. */
    private static Optional<Case> asChoice(String name, List<Expression> x) {
        if (name.equals("IF_THEN_ELSE")) {
            return Optional.of(new Case(
                    Nodes.NOWHERE, null, List.of(new When(x.get(0), x.get(1))), x.size() > 2 ? x.get(2) : null));
        }
        if (!name.matches("GREATEST|LEAST") || x.size() != 2 || x.stream().anyMatch(Trees::hasRandom)) {
            return Optional.empty();
        }
        return IntStream.range(0, 2)
                .filter(i -> x.get(i) instanceof NumberLiteral)
                .boxed()
                .findFirst()
                .map(i -> {
                    Expression beyond = Nodes.compare(x.get(1 - i), name.equals("GREATEST") ? ">" : "<", x.get(i));
                    return new Case(Nodes.NOWHERE, null, List.of(new When(beyond, x.get(1 - i))), x.get(i));
                });
    }

    private String argument(Expression argument) {
        return argument instanceof Condition
                ? values.condition(argument)
                : argument instanceof NullLiteral ? "NULL" : values.value(argument);
    }

    private String widened(Expression number) {
        boolean isWide = naming.type(number).equals(Optional.of(DataType.DOUBLE)) && number instanceof ColumnName;
        return isWide ? values.value(number) : "(" + values.value(number) + " * 1.0E0)";
    }
}
