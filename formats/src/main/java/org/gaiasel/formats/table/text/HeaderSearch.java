package org.gaiasel.formats.table.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaiasel.formats.table.gaia.Angles;
import org.gaiasel.formats.table.gaia.Role;
import org.gaiasel.formats.table.gaia.SourceIds;
import org.gaiasel.formats.table.value.Spelling;

/** Looks for the line of column names, supposing that a file has a certain dialect. */
final class HeaderSearch {
    private static final int MOST_TITLE_LINES = 50;

    private final Head head;
    private final Separation dialect;
    private final List<Line> lines;

    HeaderSearch(Head head, Separation dialect) {
        this.head = head;
        this.dialect = dialect.asUsedIn(head.body());
        this.lines = head.records(this.dialect);
    }

    /** Finds a header of several columns with which most of the lines below it agree. */
    Optional<Layout> find() {
        return belowAnyTitles()
                .filter(line -> !isSubheaderOfComment(line))
                .or(this::inComment)
                .or(this::irregular)
                .map(this::layout);
    }

    /** Takes the first line as the header if it can be one, whatever lies below. */
    Optional<Layout> firstLine() {
        return lines.stream().findFirst().filter(line -> !hasNumber(line)).map(this::layout);
    }

    long rowsThatFit(Layout layout) {
        return below(layout.header()).filter(line -> line.fits(layout.header())).count();
    }

    boolean allRowsFit(Layout layout) {
        return rowsThatFit(layout) == below(layout.header()).count();
    }

    boolean hasNumbers() {
        return lines.stream().anyMatch(HeaderSearch::hasNumber);
    }

    long linesAbove(Layout layout) {
        return lines.stream()
                .filter(line -> line.number() < layout.header().number())
                .count();
    }

    private Optional<Line> belowAnyTitles() {
        int width = lines.stream().mapToInt(Line::extent).max().orElse(0);
        return lines.stream()
                .limit(MOST_TITLE_LINES)
                .takeWhile(line -> !hasNumber(line) || line.extent() < width)
                .filter(line -> !hasNumber(line) && headsRows(line) && namesEveryColumn(line))
                .filter(line -> line.equals(lines.get(0)) || mayFollowTitle(line))
                .max(Comparator.comparing(HeaderSearch::namesSeveralRoles));
    }

    private boolean isSubheaderOfComment(Line line) {
        return Subheader.holdsOnlyUnits(line)
                && inComment()
                        .filter(names -> names.number() == line.number() - 1)
                        .isPresent();
    }

    /** Any words can be fields when spaces separate them, so more is asked there. */
    private boolean mayFollowTitle(Line line) {
        String above = head.body().get((int) line.number() - head.linesAboveBody() - 2);
        return below(line).anyMatch(HeaderSearch::hasNumber)
                && (dialect.separator() != ' ' || above.isBlank() || namesSeveralRoles(line));
    }

    /** As numpy and TOPCAT write it: {@code # ra dec}. */
    private Optional<Line> inComment() {
        return IntStream.rangeClosed(
                        Math.max(head.emptyLines() + 1, head.linesAboveBody() - MOST_TITLE_LINES + 1),
                        head.linesAboveBody())
                .mapToObj(number -> head.comment(number, dialect))
                .flatMap(Optional::stream)
                .filter(line -> !hasNumber(line) && !lines.isEmpty() && headsRows(line))
                .reduce((above, line) ->
                        (namesSeveralRoles(above) && !namesSeveralRoles(line)) || Subheader.holdsOnlyUnits(line)
                                ? above
                                : line);
    }

    /** A first line in which a name is missing, repeated or a number. */
    private Optional<Line> irregular() {
        return lines.stream().findFirst().filter(line -> headsRows(line) && (!hasNumber(line) || namesNumbers(line)));
    }

    private boolean namesNumbers(Line header) {
        return IntStream.range(0, header.extent())
                .anyMatch(i -> header.field(i).matches("\\p{L}.*")
                        && Spelling.of(header.field(i)) == Spelling.ASCII
                        && !isNumber(header.field(i))
                        && holdsNumbers(i, header));
    }

    private boolean headsRows(Line header) {
        long rows = below(header).count();
        return header.extent() > 1
                && (rows == 0
                        || 2 * below(header).filter(line -> line.fits(header)).count() > rows);
    }

    /** The first column is let off, since pandas and R leave the name of their index empty. */
    private boolean namesEveryColumn(Line header) {
        List<String> names =
                header.fields().stream().filter(name -> !name.isEmpty()).toList();
        return names.stream().distinct().count() == names.size()
                && IntStream.range(1, header.fields().size())
                        .filter(i -> header.field(i).isEmpty())
                        .allMatch(i ->
                                below(header).allMatch(line -> line.field(i).isEmpty()));
    }

    private Layout layout(Line header) {
        boolean hasComments = head.preamble().stream().anyMatch(line -> line.contains("#"));
        return new Layout(
                dialect,
                head.linesAboveBody(),
                header,
                Subheader.under(
                        header,
                        head.comment(header.number() + 1, dialect),
                        below(header).toList()),
                hasComments);
    }

    private boolean holdsNumbers(int column, Line header) {
        return Subheader.holdsNumbers(column, below(header).toList());
    }

    private Stream<Line> below(Line header) {
        return lines.stream().filter(line -> line.number() > header.number());
    }

    private static boolean namesSeveralRoles(Line line) {
        return line.fields().stream()
                        .flatMap(name -> Role.suggestedBy(name).stream())
                        .distinct()
                        .count()
                > 1;
    }

    private static boolean hasNumber(Line line) {
        return line.fields().stream().anyMatch(HeaderSearch::isNumber);
    }

    static boolean isNumber(String text) {
        return SourceIds.resembles(text) || Spelling.of(text).hasComma() || Angles.looksSexagesimal(text);
    }
}
