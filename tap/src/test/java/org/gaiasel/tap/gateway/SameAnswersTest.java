package org.gaiasel.tap.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Column;
import org.gaiasel.db.internal.Database;
import org.gaiasel.db.internal.tables.RowCopy;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.testing.Dachs;
import org.gaiasel.testing.Effort;
import org.gaiasel.testing.EsaStandIn;
import org.gaiasel.testing.ScratchInstallation;
import org.gaiasel.testing.ScratchServer;
import org.gaiasel.testing.Vollt;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generated queries give the same table through the gateway as on one database that has all the rows. */
class SameAnswersTest {
    private static final int LOW_CAP = 400;
    private static final List<String> QUERIES = new Queries(Effort.random()).next(Effort.of(520, 3000));
    private static final Map<String, Reply> EXPECTED = new ConcurrentHashMap<>();

    @TempDir
    private static Path folder;

    private static Served whole;
    private static Database local;
    private static Database archive;

    @BeforeAll
    static void start() throws IOException {
        whole = Served.plain(Sky.whole(), folder, Limits.DEFAULT.maxRows());
        local = Sky.local();
        archive = Sky.archive();
    }

    @AfterAll
    static void stop() throws IOException {
        whole.close();
    }

    @Test
    void throughAStandInForEsa() throws Exception {
        try (Served rows = Served.plain(archive, folder, Limits.DEFAULT.maxRows());
                EsaStandIn esa = new EsaStandIn(rows.url());
                Served gateway = Served.before(esa.tapUrl(), local, folder)) {
            Map<String, Integer> plans = compare(gateway, QUERIES, false);

            assertThat(plans).containsOnlyKeys("local", "forward", "split", "ship");
            assertThat(esa.jobs).isEmpty();
            // ESA's own functions, where the user wrote them, are beyond VOLLT's grammar if they take a condition.
            Vollt.requireAccepted(esa.queries.stream()
                    .distinct()
                    .filter(text -> !text.matches("(?s).*(IF_THEN_ELSE|CASE_CONDITION).*"))
                    .map(text -> text.replace("COALESCE(", "ESDC_COALESCE("))
                    .toList());
        }
    }

    @Test
    void throughAnArchiveOfBareAdql20EveryTextIsOneThatVolltTakes() throws Exception {
        try (Served rows = Served.plain(archive, folder, Limits.DEFAULT.maxRows());
                EsaStandIn bare = new EsaStandIn(rows.url())) {
            bare.capabilities = "<language><feature><form>CONTAINS</form></feature></language><uploadMethod/>";
            try (Served gateway = Served.before(bare.otherUrl(), local, folder)) {
                assertThat(compare(gateway, sample(), false)).containsKeys("split", "ship");
            }
            Vollt.requireAccepted(bare.queries);
        }
    }

    @Test
    void throughAnArchiveWithALowCapNothingIsSilentlyPartial() throws Exception {
        try (Served rows = Served.plain(archive, folder, LOW_CAP);
                Served gateway = Served.before(rows.url(), local, folder)) {
            assertThat(compare(gateway, sample(), true)).containsKeys("split", "ship", "overflow", "refused");
        }
    }

    @Test
    void throughDachs() throws Exception {
        ScratchInstallation installation = ScratchInstallation.in(folder, ScratchInstallation.Build.OPTIMISED);
        try (ScratchServer server = installation.start();
                Dachs dachs = Dachs.start(
                        folder, server, "gaiadr3", "gaia_source", Sql.file(Sky.class, "dachs.rd"), Map.of())) {
            Database.at(dachs.databaseUri())
                    .jdbi()
                    .useHandle(handle -> Map.of("gaia_source", Sky.sources(), "extra", Sky.extras())
                            .forEach((table, rows) -> RowCopy.into(
                                    handle.getConnection(),
                                    new TableName("gaiadr3", table),
                                    rows.columns().stream().map(Column::name).toList(),
                                    rows)));
            try (Served gateway = Served.before(dachs.tapUrl(), local, folder)) {
                assertThat(compare(gateway, sample(), false)).containsKeys("forward", "split", "ship");
            }
        }
    }

    /** One query of each shape, or all of them in a soak. */
    private static List<String> sample() {
        return QUERIES.subList(0, Effort.of(new Queries(new Random(0)).shapes(), 520));
    }

    /** Returns how often each plan answered, and how often the cap cut a result or refused one. */
    private static Map<String, Integer> compare(Served gateway, List<String> queries, boolean mayBeCut)
            throws Exception {
        Map<String, Integer> outcomes = new ConcurrentHashMap<>();
        List<String> faults = new CopyOnWriteArrayList<>();
        List<Callable<Void>> checks = queries.stream()
                .<Callable<Void>>map(adql -> () -> {
                    if (!EXPECTED.containsKey(adql)) {
                        EXPECTED.put(adql, whole.ask(adql));
                    }
                    Reply found = gateway.ask(adql);
                    try {
                        outcomes.merge(compare(adql, EXPECTED.get(adql), found, mayBeCut), 1, Integer::sum);
                    } catch (AssertionError e) {
                        String words =
                                e.getMessage().replaceAll("\\s+", " ").replaceAll("<\\?xml.*?value=\"ERROR\">", "");
                        faults.add(adql + "\n  sent " + found.sent() + "\n  "
                                + words.substring(0, Math.min(700, words.length())));
                    }
                    return null;
                })
                .toList();
        ExecutorService clients = Executors.newFixedThreadPool(3);
        try {
            for (Future<Void> check : clients.invokeAll(checks)) {
                check.get();
            }
        } finally {
            clients.shutdownNow();
        }
        assertThat(String.join("\n", faults.stream().limit(12).toList()))
                .as("%d of %d differ", faults.size(), queries.size())
                .isEmpty();
        return outcomes;
    }

    private static String compare(String adql, Reply expected, Reply found, boolean mayBeCut) throws IOException {
        List<List<Object>> wanted = expected.rows();
        if (mayBeCut && found.status() != 200) {
            assertThat(found.error(400)).contains("at its cap of " + LOW_CAP + " rows");
            return "refused";
        }
        List<List<Object>> rows = found.rows();
        if (!found.plan().equals("forward")) {
            assertThat(found.columns())
                    .usingRecursiveFieldByFieldElementComparatorIgnoringFields("coordinateSystem")
                    .isEqualTo(expected.columns());
        }
        boolean isOrdered = adql.matches(".* ORDER BY [^()]*(\\([^()]*\\)[^()]*)*");
        if (found.isOverflow()) {
            assertThat(mayBeCut).as("may be cut").isTrue();
            assertThat(rows.size()).isLessThanOrEqualTo(wanted.size());
        } else {
            assertThat(rows.size()).as("rows").isEqualTo(wanted.size());
        }
        // Without an order, TOP may give any of the rows that pass.
        List<List<Object>> left = new ArrayList<>(
                isOrdered || !adql.startsWith("SELECT TOP")
                        ? wanted
                        : whole.ask(adql.replaceFirst("TOP \\d+", "")).rows());
        for (List<Object> row : rows) {
            int place = IntStream.range(0, isOrdered ? 1 : left.size())
                    .filter(i -> areAlike(left.get(i), row))
                    .findFirst()
                    .orElse(-1);
            assertThat(place)
                    .withFailMessage(() -> row + " is not among " + left.subList(0, Math.min(3, left.size())))
                    .isNotNegative();
            left.remove(place);
        }
        return found.isOverflow() ? "overflow" : found.plan();
    }

    private static boolean areAlike(List<Object> a, List<Object> b) {
        return IntStream.range(0, a.size())
                .allMatch(i -> (a.get(i) instanceof Double x && b.get(i) instanceof Double y)
                        ? Math.abs(x - y) <= 1e-9 * Math.max(1, Math.abs(x))
                        : Objects.equals(a.get(i), b.get(i)));
    }
}
