package org.gaiasel.gateway;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Name;
import org.gaiasel.adql.syntax.Rewrite;
import org.gaiasel.adql.syntax.Statement;
import org.gaiasel.adql.syntax.TableReference;
import org.gaiasel.common.sql.PublishedTable;

/**
 * What a statement names.
 *
 * @param tables without those of its WITH clause
 */
record Mentions(List<List<Name>> tables, boolean callsOurs) {
    private static final Pattern CALL = Pattern.compile("(?i)\\bgaiasel_\\w+\\s*\\(");

    static Mentions of(Statement statement) {
        List<List<Name>> tables = new ArrayList<>();
        List<Name> common = new ArrayList<>();
        List<Expression> ours = new ArrayList<>();
        Rewrite search = new Rewrite() {
            @Override
            public TableReference table(TableReference table) {
                if (table instanceof TableReference.Named named
                        && (named.path().size() > 1
                                || common.stream()
                                        .noneMatch(name -> named.path().get(0).matches(name.text())))) {
                    tables.add(named.path());
                }
                return super.table(table);
            }

            @Override
            public Expression expression(Expression part) {
                // ESA's conditional functions take a condition in a string.
                if (Trees.isOurs(part)
                        || (part instanceof Expression.Call call
                                && call.arguments().stream()
                                        .anyMatch(argument -> argument instanceof Expression.StringLiteral string
                                                && CALL.matcher(string.text()).find()))) {
                    ours.add(part);
                }
                return super.expression(part);
            }
        };
        for (Statement.CommonTable table : statement.with()) {
            search.query(table.query());
            common.add(table.name());
        }
        search.query(statement.query());
        return new Mentions(tables, !ours.isEmpty());
    }

    static boolean fits(List<Name> path, PublishedTable table) {
        return path.size() <= 2
                && path.get(path.size() - 1).matches(table.name().table())
                && (path.size() == 1 || path.get(0).matches(table.name().schema()));
    }

    /** Judges by its words alone whether a text that we cannot parse may be meant for us. */
    static boolean mayBeOurs(String text, List<PublishedTable> localTables) {
        String words = text.replaceAll("'[^']*+'|--.*|\"", " ")
                .replaceAll("\\s*\\.\\s*", ".")
                .toLowerCase(Locale.ROOT);
        return CALL.matcher(words).find()
                || words.matches("(?s).*\\b(gaiasel|tap_schema)\\..*")
                || localTables.stream()
                        .anyMatch(table -> Pattern.compile("\\b"
                                        + Pattern.quote(table.name().toString().toLowerCase(Locale.ROOT)) + "\\b")
                                .matcher(words)
                                .find());
    }
}
