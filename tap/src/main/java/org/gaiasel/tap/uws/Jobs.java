package org.gaiasel.tap.uws;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.gaiasel.tap.query.ClientLimits;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.QueryLog;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.query.TapFault.Kind;
import org.gaiasel.tap.upload.Upload;
import org.gaiasel.tap.upload.UploadFolder;
import org.jdbi.v3.core.Jdbi;

/** What clients may do with jobs (UWS 2.2.3). Jobs run from construction until this is closed. */
public final class Jobs implements AutoCloseable {
    /** Each holds one of the web server's threads. Any more are answered at once, and poll. */
    public static final int MOST_WAITING_REQUESTS = 200;

    private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
    /** How soon a waiting request learns of a change that another process made. */
    private static final Duration POLL = Duration.ofMillis(500);

    private final JobStore store;
    private final JobFiles files;
    private final Limits limits;
    private final ClientLimits clients;
    private final PhaseChanges changes = new PhaseChanges();
    private final Semaphore waiting = new Semaphore(MOST_WAITING_REQUESTS);
    private final Workers workers;
    private final Housekeeping housekeeping;
    private volatile boolean isClosed;

    public Jobs(Jdbi jdbi, Path folder, QueryRunner runner, ClientLimits clients, QueryLog log) {
        this.clients = clients;
        store = new JobStore(jdbi);
        limits = runner.limits();
        files = new JobFiles(folder, store.queueId(), limits.storedBytes());
        workers = new Workers(store, files, runner, changes, clients.runningJobs(limits), log);
        housekeeping = new Housekeeping(store, files, workers);
    }

    public JobFiles files() {
        return files;
    }

    public Job create(String id, String owner, String client, Parameters parameters) {
        if (!store.create(id, owner, client, parameters, limits)) {
            throw new TapFault(
                    Kind.REFUSED,
                    "the service already holds %d jobs, which is its limit; delete some of yours, or try again later"
                            .formatted(limits.storedJobs()));
        }
        return get(id);
    }

    public Job get(String id) {
        return Stream.of(id)
                .filter(RandomIds::isToken)
                .flatMap(token -> store.find(token).stream())
                .findFirst()
                .orElseThrow(() -> new TapFault(Kind.NOT_FOUND, "there is no job " + id + "; it may have expired"));
    }

    public List<Job.Summary> list(JobFilter filter) {
        return store.list(filter);
    }

    /** Returns the job when it has left its phase, or after so many seconds; -1 asks for as long as may be. */
    public Job await(Job job, long seconds) throws InterruptedException {
        if (!job.phase().isActive() || !waiting.tryAcquire()) {
            return job;
        }
        try {
            long deadline = System.nanoTime() + capped(seconds, LONGEST_WAIT).toNanos();
            while (true) {
                long seen = changes.count();
                Job now = get(job.id());
                long left = deadline - System.nanoTime();
                if (now.phase() != job.phase() || left <= 0 || isClosed) {
                    return now;
                }
                changes.awaitAfter(seen, Math.min(left, POLL.toNanos()));
            }
        } finally {
            waiting.release();
        }
    }

    /** The inline uploads that come with new parameters. */
    public interface Attachments {
        void storeIn(UploadFolder folder) throws IOException;
    }

    /** The job cannot start until its new uploads are stored, and is unchanged if they are refused. */
    public void setParameters(Job job, Parameters more, Attachments attachments) throws IOException {
        boolean wasPending = store.changeParameters(job.id(), old -> {
            Parameters all = old.updatedBy(more);
            Upload.parse(all.all("UPLOAD"));
            UploadFolder uploads = files.uploads(job.id());
            if (all.characters() > limits.parameterBytes() || uploads.bytes() > limits.uploadBytes()) {
                throw new TapFault(Kind.TOO_LARGE, "the job's parameters or uploads exceed the service's limits");
            }
            attachments.storeIn(uploads);
            return all;
        });
        if (!wasPending) {
            throw notPending(get(job.id()));
        }
    }

    private static TapFault notPending(Job job) {
        return new TapFault(Kind.REFUSED, "only a PENDING job can be changed, and this one is " + job.phase());
    }

    /** Zero asks for no limit, and gets the service's. */
    public void setAllowedSeconds(Job job, long seconds) {
        if (!store.setAllowedTime(job.id(), capped(seconds == 0 ? -1 : seconds, limits.jobTime()))) {
            throw notPending(get(job.id()));
        }
    }

    public void setDestruction(Job job, Instant time) {
        Instant latest = job.created().plus(limits.jobRetention());
        store.setDestruction(
                job.id(), time.isAfter(latest) ? latest : time.isBefore(job.created()) ? job.created() : time);
    }

    /** Does nothing to a job that has been started before. */
    public void run(Job job) {
        if (store.enqueue(job, limits.queued(), clients.queuedJobs(limits))) {
            workers.takeJobs();
            changes.announce();
        } else if (get(job.id()).phase() == Phase.PENDING) {
            throw notQueued(job);
        }
    }

    private TapFault notQueued(Job job) {
        if (job.client().equals(ClientLimits.UNLIMITED)
                || countByPhase().getOrDefault(Phase.QUEUED, 0L) >= limits.queued()) {
            return new TapFault(
                    Kind.UNAVAILABLE,
                    "the service is busy: %d jobs are queued, which is its limit; try again later"
                            .formatted(limits.queued()));
        }
        return new TapFault(
                Kind.TOO_MANY,
                "the service is busy with your other jobs: %d are queued, which is the limit for one client; try again later"
                        .formatted(clients.queuedJobs(limits)));
    }

    public Map<Phase, Long> countByPhase() {
        return store.countByPhase();
    }

    public void abort(Job job) {
        if (store.abort(job.id())) {
            release(job.id());
        }
    }

    public void delete(String id) {
        store.delete(id);
        release(id);
    }

    private void release(String id) {
        workers.stop(id);
        files.delete(id);
        changes.announce();
    }

    private static Duration capped(long seconds, Duration most) {
        return seconds < 0 || seconds > most.toSeconds() ? most : Duration.ofSeconds(seconds);
    }

    @Override
    public void close() {
        housekeeping.close();
        workers.close();
        isClosed = true;
        changes.announce();
    }
}
