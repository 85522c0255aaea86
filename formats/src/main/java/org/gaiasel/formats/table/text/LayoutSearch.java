package org.gaiasel.formats.table.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.gaiasel.formats.table.input.Input;
import org.gaiasel.formats.table.value.BadValue;
import org.gaiasel.udf.GaiaselException;

/** Tries each dialect on the head of a file that does not declare one. */
final class LayoutSearch {
    private LayoutSearch() {}

    static Layout find(Input input, Head head, List<Separation> dialects) {
        List<HeaderSearch> searches = head.preamble().stream()
                .filter(line -> line.startsWith("sep="))
                .findFirst()
                .map(line -> List.of(Separation.of(line.charAt("sep=".length()))))
                .filter(Separation.DELIMITED::containsAll)
                .orElse(dialects)
                .stream()
                .map(dialect -> new HeaderSearch(head, dialect))
                .toList();
        Layout layout = searches.stream()
                .max(Comparator.comparing(
                        search -> search.find().map(search::rowsThatFit).orElse(-1L)))
                .flatMap(HeaderSearch::find)
                .or(() -> spaced(head))
                .or(() -> byFirstLine(head))
                .orElseThrow(() -> new GaiaselException("%s line %d: expected the names of the columns, but found %s"
                        .formatted(
                                input.name(),
                                head.linesAboveBody() + 1,
                                BadValue.quoted(head.body().get(0)))));
        if (new HeaderSearch(head, layout.dialect()).linesAbove(layout) > 0) {
            input.warn("line " + layout.header().number()
                    + " is taken as the column names, and the text above it is skipped");
        }
        layout.subheader()
                .descriptions()
                .forEach(line -> input.warn("line " + line.number()
                        + " has no number where the rows have numbers, and is skipped as part of the header"));
        return layout;
    }

    private static Optional<Layout> spaced(Head head) {
        HeaderSearch words = new HeaderSearch(head, Separation.SPACES);
        if (!words.hasNumbers()) {
            return Optional.empty();
        }
        Optional<Layout> byWords = words.find();
        return byWords.filter(words::allRowsFit)
                .or(() -> Alignment.of(head.body()).flatMap(dialect -> new HeaderSearch(head, dialect).firstLine()))
                .or(() -> byWords);
    }

    /** One column, or rows that disagree with their header and will be reported when they are read. */
    private static Optional<Layout> byFirstLine(Head head) {
        String first = head.body().get(0);
        Separation dialect = Separation.DELIMITED.stream()
                .filter(candidate -> first.indexOf(candidate.separator()) >= 0)
                .findFirst()
                .orElse(first.strip().matches("[^\"]*(  | [^ ]+ )[^\"]*") ? Separation.SPACES : Separation.COMMAS);
        boolean startsWithNumber = first.strip().matches("[-+]?[\\d.]+( .*)?");
        return startsWithNumber ? Optional.empty() : new HeaderSearch(head, dialect).firstLine();
    }
}
