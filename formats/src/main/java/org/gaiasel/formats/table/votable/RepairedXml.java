package org.gaiasel.formats.table.votable;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A document with the slips of programs that join strings put right: an ampersand that starts no reference, and a
 * control character. Lines keep their numbers.
 */
final class RepairedXml extends Reader {
    private static final int LOOKAHEAD = 32;
    private static final String AMPERSAND = "amp;";
    private static final Pattern REFERENCE = Pattern.compile("&(?:#\\d+|#x\\p{XDigit}+|[\\w.:-]+);");

    private final Reader source;
    private final CharBuffer text = CharBuffer.allocate(1 << 14).flip();
    private int owed;
    private @Nullable String literalEnd;
    private boolean isSourceAtEnd;
    private @Nullable IOException fault;

    RepairedXml(Reader source) {
        this.source = source;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count < length) {
            if (owed > 0) {
                target[offset + count++] = AMPERSAND.charAt(AMPERSAND.length() - owed--);
            } else if (text.remaining() > LOOKAHEAD || fill()) {
                int plain = plainRun(length - count);
                text.get(target, offset + count, plain);
                count += plain;
                if (plain == 0) {
                    target[offset + count++] = repaired();
                }
            } else {
                break;
            }
        }
        if (count == 0 && fault != null) {
            throw fault;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    /** How many characters from here on need no second look. */
    private int plainRun(int most) {
        char[] chars = text.array();
        int start = text.position();
        int end = literalEnd != null ? start : start + Math.min(most, text.remaining() - 1);
        int at = start;
        while (at < end && chars[at] >= ' ' && chars[at] != '&' && (chars[at] != '<' || chars[at + 1] != '!')) {
            at++;
        }
        return at - start;
    }

    private char repaired() {
        char c = text.get(text.position());
        if (literalEnd != null) {
            literalEnd = startsWith(literalEnd) ? null : literalEnd;
        } else if (c == '&' && !REFERENCE.matcher(text).lookingAt()) {
            owed = AMPERSAND.length();
        } else if (c == '<' && text.remaining() > 1 && text.charAt(1) == '!') {
            literalEnd = startsWith("<![CDATA[") ? "]]>" : startsWith("<!--") ? "-->" : null;
        }
        text.get();
        return c < ' ' && c != '\n' && c != '\r' && c != '\t' ? ' ' : c;
    }

    private boolean startsWith(String start) {
        return text.remaining() >= start.length()
                && text.charAt(0) == start.charAt(0)
                && start.contentEquals(text.subSequence(0, start.length()));
    }

    /** All the text before a fault is passed on first, so that the parser knows the line. */
    private boolean fill() {
        text.compact();
        try {
            while (!isSourceAtEnd && text.position() <= LOOKAHEAD) {
                isSourceAtEnd = source.read(text) < 0;
            }
        } catch (IOException e) {
            fault = e;
            isSourceAtEnd = true;
        }
        return text.flip().hasRemaining();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
