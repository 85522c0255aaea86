package org.gaiasel.adql.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.gaiasel.adql.QueryLimits;
import org.gaiasel.adql.grammar.AdqlLexer;
import org.gaiasel.adql.grammar.AdqlParser;

/** Turns text into a syntax tree, within limits that keep its memory and depth small. */
public final class Parser {
    /** A token costs far more memory than a character, so a long text may hold only so many. */
    private static final int CHARACTERS_PER_TOKEN = 8;

    private static final int TOKENS_ALWAYS_ALLOWED = 100_000;

    /** ANTLR remembers each lookahead that it has made, and would do so without end. */
    private static final int MOST_REMEMBERED_STATES = 5_000;

    private static final Pattern NUMBER_AND_KEYWORD = Pattern.compile("(?i)([\\d.]++(?:E[+-]?\\d++)?)"
            + "(?:AND|OR|NOT|IS|IN|BETWEEN|AS|FROM|WHERE|GROUP|HAVING|ORDER|ASC|DESC|OFFSET|UNION|EXCEPT|INTERSECT"
            + "|JOIN|INNER|LEFT|RIGHT|FULL|WHEN|THEN|ELSE|END)");

    private final QueryLimits limits;
    private final Dialect dialect;

    public Parser(QueryLimits limits, Dialect dialect) {
        this.limits = limits;
        this.dialect = dialect;
    }

    public Statement statement(String text) {
        return statement(text, call -> {});
    }

    /** Also shows each function call to a listener. */
    public Statement statement(String text, Consumer<Expression.Call> listener) {
        return new QueryBuilder(dialect, listener).statement(parse(tokens(text, 1, 0), AdqlParser::statement));
    }

    /** Parses the condition that a string holds. Positions in it are those in the query around it. */
    public Expression condition(Expression.StringLiteral string) {
        List<Token> tokens =
                tokens(string.text(), string.at().line(), string.at().column());
        return new QueryBuilder(dialect, call -> {})
                .condition(parse(tokens, AdqlParser::loneCondition).condition());
    }

    private List<Token> tokens(String text, int firstLine, int firstColumn) {
        if (text.length() > limits.maxLength()) {
            throw new TextPosition(1, 1)
                    .fault("the query has %d characters and the limit is %d; upload long lists as tables"
                            .formatted(text.length(), limits.maxLength()));
        }
        AdqlLexer lexer = new AdqlLexer(CharStreams.fromString(text));
        lexer.setLine(firstLine);
        lexer.setCharPositionInLine(firstColumn);
        int mostTokens = Math.max(TOKENS_ALWAYS_ALLOWED, limits.maxLength() / CHARACTERS_PER_TOKEN);
        List<Token> tokens = new ArrayList<>();
        int depth = 0;
        int prefixes = 0;
        Token token;
        do {
            token = next(lexer);
            tokens.add(token);
            int type = token.getType();
            depth += type == AdqlLexer.OPEN || type == AdqlLexer.CASE ? 1 : 0;
            depth -= depth > 0 && (type == AdqlLexer.CLOSE || type == AdqlLexer.END) ? 1 : 0;
            prefixes = type == AdqlLexer.NOT || type == AdqlLexer.PLUS || type == AdqlLexer.MINUS ? prefixes + 1 : 0;
            if (Math.max(depth, prefixes) > limits.maxNesting()) {
                throw TextPosition.of(token).fault("the query is nested more than " + limits.maxNesting() + " deep");
            }
            if (tokens.size() > mostTokens) {
                throw TextPosition.of(token)
                        .fault("the query has more than " + mostTokens
                                + " words, numbers and signs; upload long lists as tables");
            }
        } while (token.getType() != Token.EOF);
        return tokens;
    }

    /** ESA's parser, and so many a published query, needs no space between a number and a keyword: {@code 1.5AND}. */
    private Token next(AdqlLexer lexer) {
        Token token = lexer.nextToken();
        if (token.getType() != AdqlLexer.BAD_WORD || dialect == Dialect.STRICT) {
            return token;
        }
        Matcher joined = NUMBER_AND_KEYWORD.matcher(token.getText());
        if (!joined.matches()) {
            return token;
        }
        String digits = joined.group(1);
        CommonToken number = new CommonToken(token);
        number.setType(digits.matches("\\d+") ? AdqlLexer.INTEGER : AdqlLexer.DECIMAL);
        number.setText(digits);
        number.setStopIndex(token.getStartIndex() + digits.length() - 1);
        lexer._hitEOF = false;
        lexer.getInputStream().seek(number.getStopIndex() + 1);
        lexer.setCharPositionInLine(token.getCharPositionInLine() + digits.length());
        return number;
    }

    private static <T> T parse(List<Token> tokens, Function<AdqlParser, T> rule) {
        AdqlParser parser = new AdqlParser(new CommonTokenStream(new ListTokenSource(tokens)));
        DFA[] remembered = parser.getInterpreter().decisionToDFA;
        parser.setInterpreter(
                new ParserATNSimulator(parser, parser.getATN(), remembered, new PredictionContextCache()));
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            return rule.apply(parser);
        } catch (ParseCancellationException e) {
            if (e.getCause() instanceof RecognitionException fault) {
                throw SyntaxFaults.explain(fault, tokens);
            }
            throw e;
        } finally {
            if (Arrays.stream(remembered).mapToInt(dfa -> dfa.states.size()).sum() > MOST_REMEMBERED_STATES) {
                parser.getInterpreter().clearDFA();
            }
        }
    }
}
