package org.gaiasel.adql.resolve;

import java.util.ArrayList;
import java.util.List;
import org.gaiasel.adql.typed.Term;
import org.gaiasel.adql.typed.Type;
import org.gaiasel.common.sql.ExtensionIndex;

/**
 * Lets PostgreSQL answer cones, polygons and crossmatches from a sky index. Beside each exact test it puts a looser one
 * on the index's keys, which every row that passes the exact test also passes.
 */
final class SkySearch {
    private static final String ON_INDEX =
            "(gaiasel_internal.sky_strip($1, $2) = ANY (gaiasel_internal.cone_strips($3, $4, $5))"
                    + " AND gaiasel_internal.sky_along($1)"
                    + " BETWEEN gaiasel_internal.cone_edge($3, $4, $5, -1) AND gaiasel_internal.cone_edge($3, $4, $5, 1))";

    /** Spares most rows the trigonometry where there is no sky index, and can use a plain index on the declination. */
    private static final String IN_BAND = "($2 BETWEEN $4 - $5 - 1e-6 AND $4 + $5 + 1e-6)";

    /** Each adds some 30 kB to the SQL, and a query may list thousands of cones. */
    private static final int MOST_TIGHT_TESTS = 8;

    private final Scope searchable;
    private final Reads reads;
    private int tightTests;

    SkySearch(Scope searchable, Reads reads) {
        this.searchable = searchable;
        this.reads = reads;
    }

    /** Takes the condition of WHERE or ON, where false and unknown mean the same. */
    Term narrowed(Term condition) {
        if (condition instanceof Term.Junction junction) {
            return new Term.Junction(
                    junction.isAnd(),
                    junction.operands().stream().map(this::narrowed).toList());
        }
        List<WithinCone> cones = WithinCone.impliedBy(condition).stream()
                .filter(cone -> cone.isSearchOf(searchable::owns))
                .toList();
        List<WithinCone> indexed = worthIndexing(cones);
        List<Term> tests = new ArrayList<>();
        for (WithinCone cone : indexed) {
            tests.add(onIndex(cone));
        }
        // The planner may be unable to reach an index through a subquery.
        if (!cones.isEmpty() && indexed.stream().noneMatch(WithinCone::isDirect) && isCheap(condition)) {
            tests.add(test(IN_BAND, cones.get(0)));
        }
        tests.add(condition);
        return tests.size() == 1 ? condition : new Term.Junction(true, tests);
    }

    private Term onIndex(WithinCone cone) {
        Term.Source source = cone.indexed().orElseThrow();
        reads.skyIndex(source.table());
        ExtensionIndex index = source.index();
        if (index == null) {
            return test(ON_INDEX, cone);
        }
        boolean isTight = cone.isFixed() && tightTests++ < MOST_TIGHT_TESTS;
        return test(isTight ? index.tightTest() : index.test(), cone.asStored(index));
    }

    /** A catalogue's index is there already. An upload's would have to be built, so it serves only for want of that. */
    private static List<WithinCone> worthIndexing(List<WithinCone> cones) {
        List<WithinCone> indexed =
                cones.stream().filter(cone -> cone.indexed().isPresent()).toList();
        List<WithinCone> catalogues = indexed.stream()
                .filter(cone -> cone.isDirect()
                        && !cone.indexed().orElseThrow().table().schema().equals("TAP_UPLOAD"))
                .toList();
        return catalogues.isEmpty() ? indexed : catalogues;
    }

    /** The circle around a polygon costs more to find than the exact test, unless it is found once for all rows. */
    private static boolean isCheap(Term condition) {
        return !(condition instanceof Term.InPolygon in) || in.isFixed();
    }

    private static Term test(String template, WithinCone cone) {
        return Term.Operation.of(
                Type.BOOLEAN,
                template,
                cone.position().ra(),
                cone.position().dec(),
                cone.centre().ra(),
                cone.centre().dec(),
                cone.radius());
    }
}
