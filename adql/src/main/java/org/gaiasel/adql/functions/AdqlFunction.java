package org.gaiasel.adql.functions;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.udf.internal.functions.FunctionParameter;

/** One form of a function: how it is called, what it does, and the term that a call becomes. */
public final class AdqlFunction {
    /** Which M10 map a call reads. A named one is the last argument. */
    public enum MapUse {
        NONE,
        DEFAULT,
        NAMED
    }

    private final Signature signature;
    private final String description;
    private final MapUse mapUse;
    private final Function<Arguments, Term> binder;

    AdqlFunction(String form, String description, MapUse mapUse, Function<Arguments, Term> binder) {
        this.signature = Signature.parse(form);
        this.description = description;
        this.mapUse = mapUse;
        this.binder = binder;
    }

    static AdqlFunction function(String form, String description, Function<Arguments, Term> binder) {
        return new AdqlFunction(form, description, MapUse.NONE, binder);
    }

    /** A function that is one template of SQL, as {@link Term.Operation} describes them. */
    static AdqlFunction sql(String form, String description, String template, Meaning meaning) {
        Type result = Signature.parse(form).result().type();
        return function(form, description, arguments -> arguments.into(template, result, meaning));
    }

    static AdqlFunction sql(String form, String description, String template) {
        return sql(form, description, template, Meaning.NONE);
    }

    public Signature signature() {
        return signature;
    }

    public String description() {
        return description;
    }

    public MapUse mapUse() {
        return mapUse;
    }

    /** Whether the first argument names a subsample. */
    public boolean readsSample() {
        return !signature.required().isEmpty()
                && signature.parameter(0).name().equals(FunctionParameter.SAMPLE.label());
    }

    /** Returns the term for a call whose arguments fit the signature. */
    public Term bind(TextPosition at, List<Term> arguments, boolean isDistinct) {
        List<Term> prepared = IntStream.range(0, arguments.size())
                .mapToObj(i -> signature
                        .parameter(i)
                        .kind()
                        .prepare(signature.parameter(i).read(arguments.get(i))))
                .toList();
        Term call = binder.apply(new Arguments(at, prepared, isDistinct));
        if (isDistinct && !(call instanceof Term.Aggregate)) {
            throw at.fault("only aggregate functions take DISTINCT");
        }
        return call;
    }

    Term bind(Arguments arguments) {
        return binder.apply(arguments);
    }
}
