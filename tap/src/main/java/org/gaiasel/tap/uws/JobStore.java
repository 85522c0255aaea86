package org.gaiasel.tap.uws;

import java.io.IOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gaiasel.common.sql.Sql;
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
    private final Jdbi jdbi;

    JobStore(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    String queueId() {
        return texts("SELECT id::text FROM gaiasel_internal.job_queue", query -> query)
                .iterator()
                .next();
    }

    boolean create(String id, String owner, Parameters parameters, Limits limits) {
        return change(
                file("create.sql"),
                id,
                update -> bind(update, parameters)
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
                bind(handle.createUpdate(file("set_parameters.sql")), changed)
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

    boolean enqueue(String id, int mostQueued) {
        return change(file("enqueue.sql"), id, update -> update.bind("mostQueued", mostQueued));
    }

    /** Takes the job that has waited longest, now EXECUTING. */
    Optional<Job> claim() {
        return jdbi.withHandle(handle ->
                handle.createQuery(file("claim.sql")).map(JobStore::job).findOne());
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

    private static Update bind(Update update, Parameters parameters) {
        List<Parameter> list = parameters.list();
        return update.bindArray(
                        "names",
                        String.class,
                        list.stream().map(Parameter::name).toList())
                .bindArray(
                        "values",
                        String.class,
                        list.stream().map(Parameter::value).toList());
    }

    private static Job job(ResultSet row, StatementContext context) throws SQLException {
        String[] names = (String[]) row.getArray("parameter_names").getArray();
        String[] values = (String[]) row.getArray("parameter_values").getArray();
        String resultType = row.getString("result_type");
        String error = row.getString("error");
        return new Job(
                row.getString("id"),
                Phase.valueOf(row.getString("phase")),
                new Parameters(IntStream.range(0, names.length)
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
