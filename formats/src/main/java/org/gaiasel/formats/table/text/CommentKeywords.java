package org.gaiasel.formats.table.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keywords as people write them in comments: {@code # ORDERING = 'RING'} or {@code #Name: I/345/gaia2}. */
public final class CommentKeywords {
    private static final Pattern LINE = Pattern.compile("[#\\s-]*+([A-Za-z][\\w-]{0,30}+)\\s*+[=:]\\s*+(.+)");
    private static final Pattern PAIR =
            Pattern.compile("\\b([A-Za-z][\\w-]{0,30}+)['\"]?\\s*+[=:]\\s*+['\"]?([\\w.+-]++)");
    private static final Pattern QUOTED = Pattern.compile("['\"]([^'\"]*+)['\"].*");
    private static final int LONGEST_LINE = 2000;

    private CommentKeywords() {}

    /** Keys are in upper case. Of two values for one key, the later counts, as it is nearer to the table. */
    public static Map<String, String> in(List<String> comments) {
        Map<String, String> keywords = new HashMap<>();
        for (String comment : comments) {
            if (comment.length() > LONGEST_LINE || comment.startsWith("#Column")) {
                continue;
            }
            Matcher line = LINE.matcher(comment);
            List<MatchResult> pairs = PAIR.matcher(comment).results().toList();
            if (line.matches() && (pairs.size() < 2 || line.group(1).equalsIgnoreCase("QUERY"))) {
                Matcher quoted = QUOTED.matcher(line.group(2));
                String value =
                        quoted.matches() ? quoted.group(1) : line.group(2).replaceFirst(" / .*", "");
                keywords.put(line.group(1).toUpperCase(Locale.ROOT), value.strip());
            } else {
                pairs.forEach(pair -> keywords.put(pair.group(1).toUpperCase(Locale.ROOT), pair.group(2)));
            }
        }
        return keywords;
    }
}
