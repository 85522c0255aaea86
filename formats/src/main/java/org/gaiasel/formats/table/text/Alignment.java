package org.gaiasel.formats.table.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the columns of a table that is lined up with spaces, where a cell may be blank or hold several words. */
final class Alignment {
    private Alignment() {}

    /** The first of the lines is the header. Returns nothing if it is in doubt which name some text stands under. */
    static Optional<Separation> of(List<String> lines) {
        List<String> table =
                lines.stream().filter(line -> !line.matches("\\s*#.*|[-=+ ]*")).toList();
        if (table.isEmpty() || table.stream().anyMatch(line -> line.contains("\t") || line.contains("\""))) {
            return Optional.empty();
        }
        BitSet named = inked(table.get(0));
        BitSet inked = new BitSet();
        table.forEach(line -> inked.or(inked(line)));

        List<Integer> ends = new ArrayList<>();
        for (int start = inked.nextSetBit(0); start >= 0; ) {
            // A block is one or more strips of text with single spaces between them.
            List<Integer> stripEnds = new ArrayList<>();
            int namedStrips = 0;
            int blockStart = start;
            int end;
            do {
                end = inked.nextClearBit(start);
                stripEnds.add(end);
                namedStrips += named.get(start, end).isEmpty() ? 0 : 1;
                start = inked.nextSetBit(end);
            } while (start == end + 1);
            // Next to a single space, a name of two words is more likely two names over values that do not line up.
            int words = wordCount(named.get(blockStart, end));
            if (namedStrips != 1 && (namedStrips != stripEnds.size() || words != namedStrips)) {
                return Optional.empty();
            }
            ends.addAll(namedStrips == 1 ? List.of(end) : stripEnds);
        }
        return ends.size() < 2 ? Optional.empty() : Optional.of(new Separation(' ', gapsAfter(ends, inked), false));
    }

    /** Cuts in the middle of each gap, to leave room on both sides for longer values further down. */
    private static List<Integer> gapsAfter(List<Integer> ends, BitSet inked) {
        return ends.subList(0, ends.size() - 1).stream()
                .map(end -> (end + inked.nextSetBit(end) - 1) / 2)
                .toList();
    }

    private static int wordCount(BitSet inked) {
        return (int) inked.stream().filter(i -> !inked.get(i + 1)).count();
    }

    private static BitSet inked(String line) {
        return IntStream.range(0, line.length())
                .filter(i -> line.charAt(i) != ' ')
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
