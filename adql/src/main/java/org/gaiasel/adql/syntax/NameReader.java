package org.gaiasel.adql.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.gaiasel.adql.grammar.AdqlParser;

/** Reads identifiers from ANTLR's parse tree. */
record NameReader(Dialect dialect) {
    Name of(Token token) {
        String text = token.getText();
        TextPosition at = TextPosition.of(token);
        if (token.getType() == AdqlParser.QUOTED_NAME) {
            return new Name(text.substring(1, text.length() - 1).replace("\"\"", "\""), true, at);
        }
        if (ReservedWords.isReserved(text)) {
            dialect.allowExtension(at, "the reserved word " + text + " as a name without double quotes");
        }
        return new Name(text, false, at);
    }

    Name of(ParserRuleContext name) {
        return of(name.getStart());
    }

    List<Name> of(List<? extends ParserRuleContext> names) {
        return names.stream().map(this::of).toList();
    }

    List<Name> path(AdqlParser.PathContext path) {
        return of(Stream.concat(Stream.of(path.name()), path.anyName().stream()).toList());
    }
}
