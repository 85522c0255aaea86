package org.gaiasel.adql.declarations;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import org.gaiasel.adql.functions.AdqlFunction;
import org.gaiasel.adql.functions.Family;
import org.gaiasel.adql.functions.Kind;
import org.gaiasel.adql.syntax.TextPosition;
import org.gaiasel.adql.typed.Meaning;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.udf.internal.functions.ListedFunction;

/** A selection function under its ADQL name, with all its forms. */
record DeclaredFunction(String name, List<AdqlFunction> forms) {
    static final String PREFIX = ListedFunction.PREFIX;

    static List<DeclaredFunction> all() {
        return Family.SELECTION.functions().stream()
                .collect(groupingBy(form -> form.signature().name(), LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .map(named -> new DeclaredFunction(named.getKey(), named.getValue()))
                .toList();
    }

    /** Returns a form as TAPRegExt writes it. */
    static String declared(AdqlFunction form) {
        return form.signature().declarations().get(0);
    }

    static int arity(AdqlFunction form) {
        return form.signature().required().size();
    }

    /** ADQL has no boolean values, so a test gives 1 or 0. */
    boolean isTest() {
        return forms.get(0).signature().result() == Kind.INTEGER;
    }

    String sqlType() {
        return isTest() ? "integer" : "double precision";
    }

    String sqlCall(String arguments) {
        String call = "gaiasel." + name.substring(PREFIX.length()) + "(" + arguments + ")";
        return isTest() ? "CAST(" + call + " AS integer)" : call;
    }

    Meaning meaning() {
        AdqlFunction form = forms.get(0);
        return form.bind(new TextPosition(1, 1), Collections.<Term>nCopies(arity(form), Term.Constant.NULL), false)
                .meaning();
    }
}
