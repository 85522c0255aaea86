package org.gaiasel.tap.uws;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.gaiasel.common.IoFaults;
import org.gaiasel.tap.query.Cancellation;
import org.gaiasel.tap.query.Channel;
import org.gaiasel.tap.query.FinishedQuery.Source;
import org.gaiasel.tap.query.MeteredOutput;
import org.gaiasel.tap.query.Outcome;
import org.gaiasel.tap.query.QueryLog;
import org.gaiasel.tap.query.QueryRequest;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.query.TapFault.Kind;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The jobs that this process runs, taken from the queue that it may share with others. */
final class Workers implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final int SECONDS_TO_STOP = 10;

    private final JobStore store;
    private final JobFiles files;
    private final QueryRunner runner;
    private final PhaseChanges changes;
    private final int mostOfAClient;
    private final QueryLog log;
    private final Map<String, Cancellation> running = new ConcurrentHashMap<>();
    private final ExecutorService threads = Executors.newCachedThreadPool(task -> new Thread(task, "job"));

    Workers(JobStore store, JobFiles files, QueryRunner runner, PhaseChanges changes, int mostOfAClient, QueryLog log) {
        this.store = store;
        this.files = files;
        this.runner = runner;
        this.changes = changes;
        this.mostOfAClient = mostOfAClient;
        this.log = log;
    }

    /** Starts queued jobs while there is room. They are EXECUTING when this returns, which spares pyvo a sleep. */
    synchronized void takeJobs() {
        while (!threads.isShutdown()
                && !runner.running().isDraining()
                && running.size() < runner.limits().runningJobs()) {
            Optional<Job> job = store.claim(mostOfAClient);
            if (job.isEmpty()) {
                return;
            }
            Cancellation cancellation = new Cancellation();
            running.put(job.get().id(), cancellation);
            threads.execute(() -> work(job.get(), cancellation));
            changes.announce();
        }
    }

    /** Shows that this process lives, and stops the jobs that were aborted or deleted through another. */
    void heartbeat() {
        Set<String> ids = Set.copyOf(running.keySet());
        if (!ids.isEmpty()) {
            Set<String> wanted = store.heartbeat(ids);
            ids.stream().filter(id -> !wanted.contains(id)).forEach(this::stop);
        }
    }

    void stop(String id) {
        Cancellation cancellation = running.get(id);
        if (cancellation != null) {
            cancellation.cancel(TapFault.badRequest("the job was aborted"));
        }
    }

    private void work(Job job, Cancellation cancellation) {
        try {
            try {
                finish(job, cancellation);
            } finally {
                running.remove(job.id());
                changes.announce();
            }
            takeJobs();
        } catch (RuntimeException e) {
            // Without its heartbeat the job ends in ERROR as soon as the database is back.
            LOG.warn(
                    "The end of a job could not be recorded: {}", TapFault.of(e).words());
        }
    }

    private void finish(Job job, Cancellation cancellation) {
        Job.Result result;
        try {
            log.record(Source.ofJob(job.id(), job.client()), job.parameters(), () -> run(job, cancellation));
            String mediaType =
                    QueryRequest.of(job.parameters(), runner.limits()).contentType();
            result = new Job.Result(mediaType, files.result(job.id()).toFile().length());
        } catch (TapFault fault) {
            files.delete(job.id());
            store.fail(job.id(), new Job.Failure(fault.words(), fault.kind() == Kind.UNAVAILABLE));
            return;
        }
        if (!store.complete(job.id(), result)) {
            files.delete(job.id());
        }
    }

    /** The result is on the disk before the job is COMPLETED, and nobody reads it until then. */
    private Outcome run(Job job, Cancellation cancellation) {
        QueryRequest request = QueryRequest.of(job.parameters(), runner.limits());
        Path result = files.result(job.id());
        try {
            Files.createDirectories(result.getParent());
            try (FileChannel file = FileChannel.open(result, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                OutputStream out = new MeteredOutput(Channels.newOutputStream(file), files::take);
                Outcome outcome = runner.run(
                        request, files.uploads(job.id()), job.allowedTime(), cancellation, Channel.JOB, () -> out);
                file.force(true);
                files.uploads(job.id()).clear();
                return outcome;
            }
        } catch (IOException e) {
            throw new TapFault(Kind.UNAVAILABLE, "the result could not be stored: " + IoFaults.describe(e));
        }
    }

    /** Running jobs end in ERROR. Queued ones wait for the next process. */
    @Override
    public void close() {
        synchronized (this) {
            threads.shutdown();
        }
        TapFault reason = new TapFault(Kind.UNAVAILABLE, "the service was stopped while this job ran; send it again");
        running.values().forEach(cancellation -> cancellation.cancel(reason));
        try {
            threads.awaitTermination(SECONDS_TO_STOP, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
