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
import org.gaiasel.adql.syntax.Expression.Junction;
import org.gaiasel.adql.syntax.Query;
import org.gaiasel.adql.syntax.Query.Select;

/**
 * Lets the archive test IN and EXISTS on local rows, by uploading those.
 *
 * @param far the archive's ranges in the query around the test
 * @param isConfined whether other conditions hold those to few rows
 */
record SemiJoins(Division division, Set<String> far, boolean isConfined) {
    /** Puts in place of each condition its form for the archive. If that is weaker, the condition stays beside it. */
    void send(List<Expression> conditions) {
        for (int i = 0, count = conditions.size(); i < count; i++) {
            Expression test = conditions.get(i);
            if (Sets.liesIn(test, far) && canSend(test)) {
                conditions.set(i, sent(test));
            } else if (Sets.liesIn(test, far) && Subqueries.asExists(test) instanceof Exists exists) {
                Exists weaker = weakened(exists);
                if (Sets.touches(weaker, far) && !Trees.isVolatile(weaker.query()) && canSend(weaker)) {
                    conditions.add(sent(weaker));
                }
            }
        }
    }

    private boolean canSend(Expression test) {
        if (division.view().tests(test, far)) {
            return true;
        }
        if (test instanceof Junction junction) {
            return !Trees.hasRandom(test) && junction.operands().stream().allMatch(this::canSend);
        }
        if (Subqueries.asExists(test) instanceof Exists exists) {
            return canSendExists(exists);
        }
        return test instanceof InQuery in && canSendIn(in);
    }

    private Expression sent(Expression test) {
        if (division.view().tests(test, far)) {
            return test;
        }
        if (test instanceof Junction junction) {
            return new Junction(
                    junction.at(),
                    junction.isAnd(),
                    junction.operands().stream().map(this::sent).toList());
        }
        return Subqueries.asExists(test) instanceof Exists exists ? exists(exists) : in((InQuery) test);
    }

    private boolean canSendIn(InQuery in) {
        ArchiveView view = division.view();
        // If only the rows around it are few, they had better narrow the subquery.
        boolean isLarger = isConfined && view.readsArchive(in.query()) && !Confinement.confines(in.query());
        return !isLarger
                && !Trees.hasRandom(in.value())
                && view.computes(in.value(), far)
                && Trees.uses(Trees.whole(in.query())).isEmpty()
                && division.mayUpload(isConfined);
    }

    private boolean canSendExists(Exists exists) {
        if (!needsOneRow(exists)) {
            return false;
        }
        Clauses select = Clauses.of(exists.query());
        return !division.view().readsArchive(exists)
                && !Trees.hasRandom(exists)
                && new FromDivider(division).canStore(select.from)
                && select.where.stream().allMatch(test -> canTest(test, Trees.ranges(select.from)))
                && division.mayUpload(isConfined);
    }

    /** Leaves out the conditions that neither side can test. */
    private Exists weakened(Exists exists) {
        if (!needsOneRow(exists)) {
            return exists;
        }
        Clauses select = Clauses.of(exists.query());
        List<Expression> where = select.where.stream()
                .filter(test -> canTest(test, Trees.ranges(select.from)))
                .toList();
        return new Exists(exists.at(), Nodes.select(List.of(), select.from, where));
    }

    /** Whether one row that passes the subquery's conditions makes it true. */
    private static boolean needsOneRow(Exists exists) {
        if (!(exists.query() instanceof Select)) {
            return false;
        }
        Clauses select = Clauses.of(exists.query());
        return !select.isGrouped() && select.offset == 0 && !Objects.equals(select.top, 0L);
    }

    private boolean canTest(Expression test, Set<String> near) {
        ArchiveView view = division.view();
        return Sets.liesIn(test, near)
                || view.tests(SentRows.tried(view, test, near), Sets.union(far, Set.of(ArchiveView.SENT_RANGE)));
    }

    private Expression in(InQuery in) {
        Query rows = new SelectDivider(division).divide(in.query(), Demand.WHOLE);
        Store store = division.add(new Store(division.newColumns(), rows));
        SentRows upload = division.send(store);
        Query values = Nodes.select(
                List.of(upload.sent(Nodes.column(store.range(), 0))), List.of(upload.table(upload.name())), List.of());
        return new InQuery(in.at(), in.value(), values);
    }

    private Expression exists(Exists exists) {
        Clauses select = Clauses.of(exists.query());
        FromDivider from = new FromDivider(division);
        List<Expression> links = new ArrayList<>(select.where);
        SentRows upload = division.send(from.store(select.from, links));
        List<Expression> sent = from.captured(links).stream().map(upload::sent).toList();
        return new Exists(exists.at(), Nodes.select(List.of(), List.of(upload.table(upload.name())), sent));
    }
}
