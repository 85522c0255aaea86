package org.gaiasel.adql.syntax;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.gaiasel.adql.AdqlException;
import org.gaiasel.adql.grammar.AdqlLexer;

/** Says where the grammar stopped, and what the user probably meant. */
final class SyntaxFaults {
    private static final int LONGEST_QUOTATION = 40;
    private static final int MOST_ALTERNATIVES = 3;

    private static final String USE_TOP = "ADQL has no LIMIT: write SELECT TOP n";
    private static final String ONLY_QUERIES = "ADQL only reads: a query begins with SELECT or WITH";
    private static final String PLAIN_QUOTES = "use plain quotes: ' for strings and \" for names";

    private static final Map<String, String> ADVICE = Map.ofEntries(
            entry("LIMIT", USE_TOP),
            entry("INSERT", ONLY_QUERIES),
            entry("UPDATE", ONLY_QUERIES),
            entry("DELETE", ONLY_QUERIES),
            entry("CREATE", ONLY_QUERIES),
            entry("DROP", ONLY_QUERIES),
            entry("WITH", "WITH is allowed only at the very start of a query"),
            entry("RECURSIVE", "ADQL has no recursive queries"),
            entry("OVER", "ADQL has no window functions"),
            entry("::", "write CAST(value AS type)"),
            entry("==", "write a single ="),
            entry("**", "write POWER(x, y)"),
            entry("^", "write POWER(x, y)"),
            entry("%", "write MOD(x, y)"),
            entry("&&", "write AND"),
            entry("&", "ADQL has no bitwise operators: bit k of x is MOD(x / 2^k, 2), with 2^k written out"),
            entry(">>", "ADQL has no shifts: divide by an integer"),
            entry("[", "write ARRAY_ELEMENT(array, index)"),
            entry("/*", "comments run from -- to the end of the line"),
            entry("#", "comments run from -- to the end of the line"),
            entry("'", "this string is never closed"),
            entry("\"", "this name is empty or never closed"),
            entry("`", PLAIN_QUOTES),
            entry("\u2018", PLAIN_QUOTES),
            entry("\u2019", PLAIN_QUOTES),
            entry("\u201C", PLAIN_QUOTES),
            entry("\u201D", PLAIN_QUOTES),
            entry("\u2212", "write a plain - for minus"),
            entry("\u2013", "write a plain - for minus"));

    private static final String JOIN_VALUES = "in Python, write IN ({', '.join(map(str, values))})";

    /** By a pattern for the last tokens read, with spaces between them. */
    private static final Map<String, String> PYTHON = Map.of(
            "(np|numpy) \\. \\w+ \\(",
            "np.int64(7) is how Python's NumPy prints a number in a list: ADQL needs the bare 7; " + JOIN_VALUES,
            ", \\)",
            "remove the comma before it, which Python prints in a tuple of one value; " + JOIN_VALUES,
            "IN (\\( )?\\[",
            "square brackets are Python's list: ADQL needs round ones; " + JOIN_VALUES,
            "IN \\( \\)",
            "the list is empty, and IN needs at least one value",
            "\\{",
            "this looks like a placeholder of Python's that was not filled in; is the f before the string missing?");

    private static final List<String> KEYWORDS =
            List.of("SELECT", "DISTINCT", "FROM", "WHERE", "GROUP", "HAVING", "ORDER", "JOIN", "BETWEEN", "UNION");

    private SyntaxFaults() {}

    static AdqlException explain(RecognitionException fault, List<Token> tokens) {
        Token found = fault.getOffendingToken();
        TextPosition at = TextPosition.of(found);
        if (tokens.size() == 1) {
            return at.fault("the query is empty");
        }
        Token previous = tokens.get(Math.max(0, found.getTokenIndex() - 1));
        String problem = found.getType() == Token.EOF ? "the query ends too soon" : "unexpected " + quote(found);
        return at.fault(problem
                + sqlSpelling(found.getTokenIndex(), tokens)
                        .or(() -> pythonSpelling(found.getTokenIndex(), tokens))
                        .or(() -> advice(found, previous))
                        .or(() -> expectation(fault))
                        .map(advice -> "; " + advice)
                        .orElse(""));
    }

    /** The manual's SQL calls a function {@code gaiasel.completeness}. */
    private static Optional<String> sqlSpelling(int at, List<Token> tokens) {
        boolean isQualifiedCall = at >= 3
                && tokens.get(at).getText().equals("(")
                && tokens.get(at - 2).getText().equals(".")
                && tokens.get(at - 3).getText().equalsIgnoreCase("gaiasel");
        return isQualifiedCall
                ? Optional.of("in ADQL write gaiasel_" + tokens.get(at - 1).getText())
                : Optional.empty();
    }

    /** What Python prints when a list, a tuple or a NumPy number is formatted into a query. */
    private static Optional<String> pythonSpelling(int at, List<Token> tokens) {
        String before = tokens.subList(Math.max(0, at - 3), at + 1).stream()
                .map(Token::getText)
                .collect(Collectors.joining(" ", " ", ""));
        return PYTHON.entrySet().stream()
                .filter(spelling -> before.matches("(?is).* " + spelling.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    private static Optional<String> advice(Token found, Token previous) {
        String advice = ADVICE.get(found.getText().toUpperCase(Locale.ROOT));
        if (advice != null) {
            return Optional.of(advice);
        }
        if (found.getType() == AdqlLexer.BAD_WORD) {
            return Optional.of("numbers are decimal, and a name that does not begin with a letter needs double quotes");
        }
        if (previous.getText().equals(";")) {
            return Optional.of("only one query is allowed");
        }
        if (previous.getType() == AdqlLexer.OFFSET || previous.getType() == AdqlLexer.TOP) {
            return Optional.of(previous.getText() + " takes a whole number, 0 or more");
        }
        if (previous.getText().equals(",") && found.getType() == AdqlLexer.FROM) {
            return Optional.of("remove the comma before it");
        }
        // A stray word is taken for an alias, and the parser stops only at the next one.
        if (previous.getType() == AdqlLexer.WORD
                && ADVICE.containsKey(previous.getText().toUpperCase(Locale.ROOT))) {
            return advice(previous, previous);
        }
        return misspelt(found).or(() -> misspelt(previous));
    }

    private static Optional<String> misspelt(Token token) {
        return KEYWORDS.stream()
                .filter(keyword ->
                        token.getType() == AdqlLexer.WORD && NearestName.edits(token.getText(), keyword) == 1)
                .findFirst()
                .map(keyword -> "did you mean " + keyword + " for " + token.getText() + "?");
    }

    /** Only a plain mismatch knows what could stand here; other faults know that for an earlier place. */
    private static Optional<String> expectation(RecognitionException fault) {
        List<Integer> expected = fault.getExpectedTokens().toList();
        if (!(fault instanceof InputMismatchException) || expected.size() > MOST_ALTERNATIVES) {
            return Optional.empty();
        }
        return Optional.of(
                expected.stream().map(SyntaxFaults::describe).collect(Collectors.joining(" or ", "expected ", "")));
    }

    private static String describe(int type) {
        return switch (type) {
            case Token.EOF -> "the end of the query";
            case AdqlLexer.INTEGER -> "a whole number";
            case AdqlLexer.WORD -> "a name";
            default -> AdqlLexer.VOCABULARY.getDisplayName(type).replace("'", "");
        };
    }

    private static String quote(Token token) {
        String text = token.getText();
        if (Character.isISOControl(text.charAt(0))) {
            return "character U+%04X".formatted((int) text.charAt(0));
        }
        return text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
    }
}
