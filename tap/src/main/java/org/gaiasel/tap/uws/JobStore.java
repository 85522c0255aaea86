package org.gaiasel.tap.uws;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gaiasel.common.sql.Sql;
import org.gaiasel.tap.query.ClientLimits;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.Parameters.Parameter;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.Query;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.Update;
import org.jspecify.annotations.Nullable;

/**
 * The record of jobs in PostgreSQL. Each change of phase is one statement that names the phase it starts from, so
 * processes may race freely; a method that returns a boolean says whether it changed anything.
 */
final class JobStore {
    /** A job's client is stored among its parameters, under a name that none of those has, since they are in upper case. */
    private static final String CLIENT = "client";

    private final Jdbi jdbi;

    JobStore(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    String queueId() {
        return texts("SELECT id::text FROM gaiasel_internal.job_queue", query -> query)
                .iterator()
                .next();
    }

    boolean create(String id, String owner, String client, Parameters parameters, Limits limits) {
        return change(
                file("create.sql"),
                id,
                update -> bind(update, client, parameters)
                        .bind("owner", owner)
                        .bind("allowedSeconds", limits.jobTime().toSeconds())
                        .bind("keptSeconds", limits.jobRetention().toSeconds())
                        .bind("mostJobs", limits.storedJobs()));
    }

    Optional<Job> find(String id) {
        return jdbi.withHandle(
                handle -> handle.select("SELECT * FROM gaiasel_internal.jobs WHERE id = ? AND destroy_at > now()", id)
                        .map(JobStore::job)
                        .findOne());
    }

    List<Job.Summary> list(JobFilter filter) {
        return jdbi.withHandle(handle -> handle.createQuery(file("list.sql"))
                .bind("owner", filter.owner())
                .bindArray(
                        "phases",
                        String.class,
                        filter.phases().stream().map(Phase::name).toList())
                .bind("after", Objects.toString(filter.after(), null))
                .bind("last", filter.last())
                .map((row, context) -> new Job.Summary(
                        row.getString("id"),
                        Phase.valueOf(row.getString("phase")),
                        row.getString("run_id"),
                        Objects.requireNonNull(time(row, "created_at"))))
                .list());
    }

    interface ParameterChange {
        Parameters apply(Parameters old) throws IOException;
    }

    /** Holds the job PENDING while the change is made. */
    boolean changeParameters(String id, ParameterChange change) throws IOException {
        return jdbi.inTransaction(handle -> {
            Optional<Job> job = handle.select(
                            "SELECT * FROM gaiasel_internal.jobs WHERE id = ? AND phase = 'PENDING' FOR UPDATE", id)
                    .map(JobStore::job)
                    .findOne();
            if (job.isPresent()) {
                Parameters changed = change.apply(job.get().parameters());
                bind(handle.createUpdate(file("set_parameters.sql")), job.get().client(), changed)
                        .bind("id", id)
                        .execute();
            }
            return job.isPresent();
        });
    }

    boolean setAllowedTime(String id, Duration time) {
        return change(
                "UPDATE gaiasel_internal.jobs SET allowed_seconds = :seconds WHERE id = :id AND started_at IS NULL",
                id,
                update -> update.bind("seconds", time.toSeconds()));
    }

    void setDestruction(String id, Instant time) {
        change(
                "UPDATE gaiasel_internal.jobs SET destroy_at = CAST(:time AS timestamptz) WHERE id = :id",
                id,
                update -> update.bind("time", time.toString()));
    }

    boolean enqueue(Job job, int mostQueued, int mostOfAClient) {
        return change(
                file("enqueue.sql"),
                job.id(),
                update -> update.bind("mostQueued", mostQueued)
                        .bind("client", job.client())
                        .bind("mostOfAClient", mostOfAClient));
    }

    /** Takes the job whose turn it is, now EXECUTING. */
    Optional<Job> claim(int mostOfAClient) {
        return jdbi.withHandle(handle -> handle.createQuery(file("claim.sql"))
                .bind("mostOfAClient", mostOfAClient)
                .map(JobStore::job)
                .findOne());
    }

    /** Returns those of the jobs that are still wanted. */
    Set<String> heartbeat(Collection<String> ids) {
        return texts(file("heartbeat.sql"), query -> query.bindArray("ids", String.class, ids));
    }

    boolean complete(String id, Job.Result result) {
        return change(file("complete.sql"), id, update -> update.bindMethods(result));
    }

    void fail(String id, Job.Failure failure) {
        change(file("fail.sql"), id, update -> update.bindMethods(failure));
    }

    boolean abort(String id) {
        return change(file("abort.sql"), id, update -> update);
    }

    void delete(String id) {
        change("DELETE FROM gaiasel_internal.jobs WHERE id = :id", id, update -> update);
    }

    /** Ends the jobs whose workers have been silent for so long, and returns their ids. */
    Set<String> failAbandoned(Duration silence) {
        return texts(file("fail_abandoned.sql"), query -> query.bind("silentSeconds", silence.toSeconds()));
    }

    Set<String> deleteExpired() {
        return texts("DELETE FROM gaiasel_internal.jobs WHERE destroy_at <= now() RETURNING id", query -> query);
    }

    Map<Phase, Long> countByPhase() {
        Map<Phase, Long> counts = new EnumMap<>(Phase.class);
        Phase.ofJobs().forEach(phase -> counts.put(phase, 0L));
        jdbi.useHandle(handle -> handle.select("SELECT phase, count(*) FROM gaiasel_internal.jobs GROUP BY phase")
                .map((row, context) -> Map.entry(Phase.valueOf(row.getString(1)), row.getLong(2)))
                .forEach(count -> counts.put(count.getKey(), count.getValue())));
        return counts;
    }

    Set<String> ids() {
        return texts("SELECT id FROM gaiasel_internal.jobs", query -> query);
    }

    private boolean change(String sql, String id, UnaryOperator<Update> bind) {
        return jdbi.withHandle(
                handle -> bind.apply(handle.createUpdate(sql).bind("id", id)).execute() > 0);
    }

    private Set<String> texts(String sql, UnaryOperator<Query> bind) {
        return jdbi.withHandle(handle ->
                bind.apply(handle.createQuery(sql)).mapTo(String.class).set());
    }

    private static String file(String name) {
        return Sql.file(JobStore.class, name);
    }

    private static Update bind(Update update, String client, Parameters parameters) {
        List<String> names = new ArrayList<>();
        List<String> values = new ArrayList<>();
        for (Parameter parameter : parameters.list()) {
            names.add(parameter.name());
            values.add(parameter.value());
        }
        if (!client.equals(ClientLimits.UNLIMITED)) {
            names.add(CLIENT);
            values.add(client);
        }
        return update.bindArray("names", String.class, names).bindArray("values", String.class, values);
    }

    private static Job job(ResultSet row, StatementContext context) throws SQLException {
        String[] names = (String[]) row.getArray("parameter_names").getArray();
        String[] values = (String[]) row.getArray("parameter_values").getArray();
        String resultType = row.getString("result_type");
        String error = row.getString("error");
        int client = List.of(names).indexOf(CLIENT);
        return new Job(
                row.getString("id"),
                client < 0 ? ClientLimits.UNLIMITED : values[client],
                Phase.valueOf(row.getString("phase")),
                new Parameters(IntStream.range(0, names.length)
                        .filter(i -> i != client)
                        .mapToObj(i -> new Parameter(names[i], values[i]))
                        .toList()),
                Duration.ofSeconds(row.getInt("allowed_seconds")),
                Objects.requireNonNull(time(row, "created_at")),
                time(row, "started_at"),
                time(row, "ended_at"),
                Objects.requireNonNull(time(row, "destroy_at")),
                resultType == null ? null : new Job.Result(resultType, row.getLong("result_bytes")),
                error == null ? null : new Job.Failure(error, row.getBoolean("is_transient")));
    }

    private static @Nullable Instant time(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }
}
