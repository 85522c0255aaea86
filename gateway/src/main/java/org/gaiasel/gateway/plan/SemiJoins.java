package org.gaiasel.gateway.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.gaiasel.adql.portable.Clauses;
import org.gaiasel.adql.portable.Nodes;
import org.gaiasel.adql.portable.Trees;
import org.gaiasel.adql.syntax.Expression;
import org.gaiasel.adql.syntax.Expression.Exists;
import org.gaiasel.adql.syntax.Expression.InQuery;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.Select;

/**
 * Lets the archive test IN and EXISTS on local rows, by uploading those.
 *
 * @param far the archive's ranges in the query around the test
 * @param isConfined whether other conditions hold those to few rows
 */
record SemiJoins(Division division, Set<String> far, boolean isConfined) {
    /** Returns the test as the archive can take it, or else unchanged. */
    Expression sent(Expression test) {
        if (!Sets.liesIn(test, far) || division.view().tests(test, far)) {
            return test;
        }
        if (test instanceof InQuery in) {
            return in(in);
        }
        return test instanceof Exists exists && exists.query() instanceof Select ? exists(exists) : test;
    }

    private Expression in(InQuery in) {
        ArchiveView view = division.view();
        // If only the rows around it are few, they had better narrow the subquery.
        boolean isLarger = isConfined && view.readsArchive(in.query()) && !Confinement.confines(in.query());
        if (isLarger
                || Trees.hasRandom(in.value())
                || !view.computes(in.value(), far)
                || !Trees.uses(Trees.whole(in.query())).isEmpty()
                || !division.mayUpload(isConfined)) {
            return in;
        }
        Query rows = new SelectDivider(division).divide(in.query(), Demand.WHOLE);
        Store store = division.add(new Store(division.newColumns(), rows));
        SentRows upload = division.send(store);
        Query values = Nodes.select(
                List.of(upload.sent(Nodes.column(store.range(), 0))), List.of(upload.table(upload.name())), List.of());
        return new InQuery(in.at(), in.value(), values);
    }

    private Expression exists(Exists exists) {
        ArchiveView view = division.view();
        Clauses select = Clauses.of(exists.query());
        Set<String> near = Trees.ranges(select.from);
        FromDivider from = new FromDivider(division);
        Set<String> sendable = Sets.union(far, Set.of(ArchiveView.SENT_RANGE));
        if (select.isGrouped()
                || select.offset > 0
                || Objects.equals(select.top, 0L)
                || view.readsArchive(exists)
                || Trees.hasRandom(exists)
                || !from.canStore(select.from)
                || !select.where.stream()
                        .allMatch(test ->
                                Sets.liesIn(test, near) || view.tests(SentRows.tried(view, test, near), sendable))
                || !division.mayUpload(isConfined)) {
            return exists;
        }
        List<Expression> links = new ArrayList<>(select.where);
        SentRows upload = division.send(from.store(select.from, links));
        List<Expression> sent = from.captured(links).stream().map(upload::sent).toList();
        return new Exists(exists.at(), Nodes.select(List.of(), List.of(upload.table(upload.name())), sent));
    }
}
