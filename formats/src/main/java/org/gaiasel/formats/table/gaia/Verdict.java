package org.gaiasel.formats.table.gaia;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How the candidates for one role fared.
 *
 * @param best the one that has the role, or several that nothing tells apart, or none
 * @param rejected those against which there is evidence, the likeliest first
 * @param support what speaks for the best besides its name, as a clause; may be empty
 */
record Verdict(List<Candidate> best, List<Candidate> rejected, String support) {
    static final Verdict NONE = new Verdict(List.of(), List.of(), "");

    /**
     * Keeps those that stand and come first in an order.
     *
     * @param agree whether two columns hold the same, so that either will do
     */
    static Verdict among(List<Candidate> all, Comparator<Candidate> order, BiPredicate<Candidate, Candidate> agree) {
        List<Candidate> standing =
                all.stream().filter(Candidate::stands).sorted(order).toList();
        List<Candidate> best = standing.stream()
                .filter(other -> order.compare(standing.get(0), other) == 0)
                .filter(other -> other.equals(standing.get(0)) || !agree.test(standing.get(0), other))
                .toList();
        return new Verdict(best, rejectedAmong(all), "");
    }

    static List<Candidate> rejectedAmong(List<Candidate> all) {
        return all.stream()
                .filter(candidate -> !candidate.stands())
                .sorted(Comparator.comparing(Candidate::basis))
                .toList();
    }

    /** Rejects those of the best against whose columns something was found. */
    Verdict against(IntFunction<@Nullable String> findings) {
        List<Candidate> judged = best.stream()
                .map(candidate -> candidate.against(findings.apply(candidate.column())))
                .toList();
        return new Verdict(
                judged.stream().filter(Candidate::stands).toList(),
                rejectedAmong(Stream.concat(judged.stream(), rejected.stream()).toList()),
                support);
    }

    Verdict supportedBy(String clause) {
        return new Verdict(best, rejected, clause);
    }

    /** The one that has the role, unless there is none or a tie. */
    Optional<Candidate> chosen() {
        return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
    }
}
