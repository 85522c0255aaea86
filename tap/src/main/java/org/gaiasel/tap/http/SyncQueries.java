package org.gaiasel.tap.http;

import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.gaiasel.common.IoFaults;
import org.gaiasel.tap.query.Cancellation;
import org.gaiasel.tap.query.Channel;
import org.gaiasel.tap.query.FinishedQuery.Source;
import org.gaiasel.tap.query.MeteredOutput;
import org.gaiasel.tap.query.Outcome;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.QueryLog;
import org.gaiasel.tap.query.QueryRequest;
import org.gaiasel.tap.query.QueryRunner;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.query.TapFault.Kind;
import org.gaiasel.tap.upload.UploadFolder;
import org.gaiasel.tap.uws.JobFiles;
import org.gaiasel.tap.uws.RandomIds;
import org.jspecify.annotations.Nullable;

/** {@code /sync}: runs a query while its client waits, and stops it if the client leaves. */
final class SyncQueries implements AutoCloseable {
    private static final int MILLIS_BETWEEN_LOOKS = 250;
    private static final int SECONDS_TO_STOP = 3;

    private final QueryRunner runner;
    private final RequestReader reader;
    private final JobFiles files;
    private final Admission admission;
    private final ClientNames names;
    private final QueryLog log;
    private final Map<Cancellation, Client> inHand = new ConcurrentHashMap<>();
    /** Shared by all who are answering, so that a stop can wait until each has told its client. */
    private final ReadWriteLock answering = new ReentrantReadWriteLock();

    private final ScheduledExecutorService lookout =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "hang-ups"));

    SyncQueries(
            QueryRunner runner,
            RequestReader reader,
            JobFiles files,
            Admission admission,
            ClientNames names,
            QueryLog log) {
        this.runner = runner;
        this.reader = reader;
        this.files = files;
        this.admission = admission;
        this.names = names;
        this.log = log;
        var unused =
                lookout.scheduleWithFixedDelay(this::stopAbandoned, 0, MILLIS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
    }

    void answer(Context context) throws IOException {
        TapRequest request = reader.read(context);
        answering.readLock().lock();
        try {
            log.record(
                    new Source("sync", names.of(context), null), request.parameters(), () -> answer(context, request));
        } catch (TapFault fault) {
            Responses.fault(context, fault);
        } finally {
            answering.readLock().unlock();
        }
    }

    private Outcome answer(Context context, TapRequest request) {
        QueryRequest query = QueryRequest.of(request.parameters(), runner.limits());
        String id = RandomIds.next();
        try {
            request.storeUploads(files.uploads(id));
            return attempt(context, query, files.uploads(id), ShortAttempt.isOpenTo(query));
        } catch (IOException e) {
            Client.of(context).cutOff();
            throw hungUp();
        } finally {
            files.delete(id);
        }
    }

    /** Sends the client something made from a whole result. */
    interface Sender {
        void send(Path result) throws IOException;
    }

    /** Runs a query into a file, so that any fault is thrown before the sender has begun. */
    void answerFromFile(Context context, String route, Parameters parameters, Sender sender) {
        answering.readLock().lock();
        try {
            log.record(
                    new Source(route, names.of(context), null),
                    parameters,
                    () -> storeAndSend(context, parameters, sender));
        } finally {
            answering.readLock().unlock();
        }
    }

    private Outcome storeAndSend(Context context, Parameters parameters, Sender sender) {
        String id = RandomIds.next();
        Cancellation cancellation = new Cancellation();
        try (Admission.Turn ignored = admission.enter(names.of(context), false)) {
            inHand.put(cancellation, Client.of(context));
            Outcome outcome = store(QueryRequest.of(parameters, runner.limits()), id, cancellation);
            sender.send(files.result(id));
            return outcome;
        } catch (IOException e) {
            Client.of(context).cutOff();
            throw hungUp();
        } finally {
            inHand.remove(cancellation);
            files.delete(id);
        }
    }

    private Outcome store(QueryRequest query, String id, Cancellation cancellation) {
        if (runner.running().isDraining()) {
            throw stopping();
        }
        try {
            Files.createDirectories(files.result(id).getParent());
            try (OutputStream out = new MeteredOutput(Files.newOutputStream(files.result(id)), files::take)) {
                return runner.run(
                        query, files.uploads(id), runner.limits().syncTime(), cancellation, Channel.SYNC, () -> out);
            }
        } catch (IOException e) {
            throw new TapFault(Kind.UNAVAILABLE, "the result could not be stored: " + IoFaults.describe(e));
        }
    }

    /** A query that gets a short place and proves long goes to the back of the line. */
    private Outcome attempt(Context context, QueryRequest query, UploadFolder uploads, boolean mayBeShort)
            throws IOException {
        Cancellation cancellation = new Cancellation();
        Optional<ShortAttempt> trial;
        try (Admission.Turn turn = admission.enter(names.of(context), mayBeShort)) {
            inHand.put(cancellation, Client.of(context));
            if (runner.running().isDraining()) {
                throw stopping();
            }
            if (turn.place() == Admission.Place.OPEN) {
                return stream(context, query, uploads, cancellation);
            }
            trial = ShortAttempt.of(runner, query, uploads, cancellation);
        } finally {
            inHand.remove(cancellation);
        }
        if (trial.isEmpty()) {
            return attempt(context, query, uploads, false);
        }
        try (OutputStream out = new Answer(context, query).open()) {
            trial.get().result().writeTo(out);
        }
        return trial.get().outcome();
    }

    /** Once a result has begun, only a VOTable can tell of a fault. Any other is cut off, so as not to look whole. */
    private Outcome stream(Context context, QueryRequest query, UploadFolder uploads, Cancellation cancellation)
            throws IOException {
        Answer answer = new Answer(context, query);
        try {
            Outcome outcome =
                    runner.run(query, uploads, runner.limits().syncTime(), cancellation, Channel.SYNC, answer);
            answer.finish();
            return outcome;
        } catch (RuntimeException | OutOfMemoryError e) {
            if (context.res().isCommitted()) {
                answer.endEarly();
            }
            throw e;
        }
    }

    /** Does other short work for which a client waits, in the place of a query. */
    void inTurn(Context context, Runnable work) {
        try (Admission.Turn ignored = admission.enter(names.of(context), true)) {
            work.run();
        }
    }

    private void stopAbandoned() {
        inHand.forEach((cancellation, client) -> {
            if (client.hasHungUp()) {
                cancellation.cancel(hungUp());
            }
        });
    }

    private static TapFault hungUp() {
        return TapFault.badRequest("the client hung up, or stopped reading");
    }

    private static TapFault stopping() {
        return new TapFault(Kind.UNAVAILABLE, "the service is stopping; try again later");
    }

    @Override
    public void close() {
        lookout.shutdown();
        inHand.keySet().forEach(cancellation -> cancellation.cancel(stopping()));
        try {
            if (answering.writeLock().tryLock(SECONDS_TO_STOP, TimeUnit.SECONDS)) {
                answering.writeLock().unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class Answer implements QueryRunner.Destination {
        private final Context context;
        private final QueryRequest query;
        private @Nullable OutputStream out;

        Answer(Context context, QueryRequest query) {
            this.context = context;
            this.query = query;
        }

        @Override
        public OutputStream open() throws IOException {
            context.header(
                    Header.CONTENT_DISPOSITION,
                    "inline; filename=result." + query.format().extension());
            out = ResultStream.open(context, query.contentType());
            return out;
        }

        void finish() throws IOException {
            if (out != null) {
                out.close();
            }
        }

        void endEarly() {
            try {
                if (query.format().keepsTrailingInfos()) {
                    finish();
                    return;
                }
            } catch (IOException ignored) {
                // There is nobody left to tell.
            }
            Client.of(context).cutOff();
        }
    }
}
