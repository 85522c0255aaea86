package org.gaiasel.tap.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.query.TapFault.Kind;
import org.gaiasel.tap.uws.Job;
import org.gaiasel.tap.uws.JobControls;
import org.gaiasel.tap.uws.JobDocuments;
import org.gaiasel.tap.uws.JobFilter;
import org.gaiasel.tap.uws.Jobs;
import org.gaiasel.tap.uws.Phase;
import org.gaiasel.tap.uws.RandomIds;

/** {@code /async}: the REST binding of UWS 1.1 (section 2.2). */
record JobRoutes(Jobs jobs, RequestReader reader, BaseUrl baseUrl, ClientNames names) {
    private static final String LIST = BaseUrl.PATH + "/async";
    private static final String JOB = LIST + "/{id}";
    private static final String OWNER_COOKIE = "gaiasel_owner";
    /** Clients follow the redirect after a deletion, and few of them want the list. */
    private static final String SHORT_LIST = "?LAST=20";

    void addTo(RoutesConfig routes) {
        routes.get(LIST, this::list);
        routes.post(LIST, this::create);
        routes.get(JOB, this::show);
        routes.delete(JOB, this::delete);
        routes.post(JOB, this::act);
        routes.post(BaseUrl.PATH + "/deletejobs", this::deleteSeveral);
        routes.get(
                JOB + "/parameters",
                context -> Responses.xml(context, documents(context).parameters(job(context))));
        routes.post(JOB + "/parameters", this::changeParameters);
        routes.get(
                JOB + "/results",
                context -> Responses.xml(context, documents(context).results(job(context))));
        routes.get(JOB + "/results/result", this::result);
        routes.get(JOB + "/error", this::error);
        addValue(routes, "phase", Job::phase);
        addValue(routes, "executionduration", job -> job.allowedTime().toSeconds());
        addValue(routes, "destruction", job -> JobDocuments.format(job.destruction()));
        addValue(routes, "quote", job -> "");
        addValue(routes, "owner", job -> "");
        for (String name : List.of("phase", "executionduration", "destruction")) {
            routes.post(JOB + "/" + name, context -> control(context, name));
        }
    }

    private void addValue(RoutesConfig routes, String name, Function<Job, Object> value) {
        routes.get(
                JOB + "/" + name,
                context -> context.contentType("text/plain")
                        .result(value.apply(job(context)).toString()));
    }

    private void list(Context context) throws IOException {
        Parameters parameters = reader.read(context).parameters();
        Responses.xml(
                context,
                documents(context).list(jobs.list(JobFilter.of(owner(context).orElse(""), parameters))));
    }

    /** A job that cannot be made as asked is not made at all, since its sender would never learn its id. */
    private void create(Context context) throws IOException {
        TapRequest request = reader.read(context);
        JobControls controls = JobControls.of(request.parameters());
        String id = RandomIds.next();
        String owner = owner(context).orElseGet(RandomIds::next);
        try {
            request.storeUploads(jobs.files().uploads(id));
            controls.applyTo(jobs, jobs.create(id, owner, names.of(context), JobControls.others(request.parameters())));
        } catch (RuntimeException e) {
            jobs.files().delete(id); // even if the database is what failed
            jobs.delete(id);
            throw e;
        }
        context.header(Header.SET_COOKIE, OWNER_COOKIE + "=" + owner + "; Path=/; HttpOnly; SameSite=Lax");
        seeOther(context, documents(context).urlOf(id));
    }

    private void show(Context context) throws IOException, InterruptedException {
        Parameters parameters = reader.read(context).parameters();
        Job job = job(context);
        OptionalLong wait = parameters.number("WAIT", -1);
        Phase expected = parameters.single("PHASE").map(Phase::named).orElse(job.phase());
        if (wait.isPresent() && expected == job.phase()) {
            job = jobs.await(job, wait.getAsLong());
        }
        Responses.xml(context, documents(context).job(job));
    }

    private void delete(Context context) {
        jobs.delete(job(context).id());
        seeOther(context, documents(context).listUrl() + SHORT_LIST);
    }

    /** ESA's way, which astroquery's {@code remove_jobs} uses. If one job is unknown, none is deleted. */
    private void deleteSeveral(Context context) throws IOException {
        String ids = reader.read(context)
                .parameters()
                .single("JOB_IDS")
                .orElseThrow(
                        () -> TapFault.badRequest("the parameter JOB_IDS is missing; it lists the jobs to delete"));
        List<Job> found = Stream.of(ids.split(","))
                .map(String::strip)
                .distinct()
                .map(jobs::get)
                .toList();
        found.forEach(job -> jobs.delete(job.id()));
        context.contentType("text/plain").result("OK");
    }

    private void act(Context context) throws IOException {
        Job job = job(context);
        TapRequest request = reader.read(context);
        Optional<String> action = request.parameters().single("ACTION");
        if (action.isEmpty()) {
            change(context, job, request); // UWS 2.2.3.1 allows this, and astroquery does it
        } else if (action.get().equalsIgnoreCase("DELETE")) {
            delete(context);
        } else {
            throw TapFault.badRequest("ACTION must be DELETE, not " + action.get());
        }
    }

    private void changeParameters(Context context) throws IOException {
        change(context, job(context), reader.read(context));
    }

    private void change(Context context, Job job, TapRequest request) throws IOException {
        JobControls controls = JobControls.of(request.parameters());
        Parameters others = JobControls.others(request.parameters());
        if (!others.list().isEmpty()) {
            jobs.setParameters(job, others, request::storeUploads);
        }
        controls.applyTo(jobs, job);
        seeOther(context, documents(context).urlOf(job.id()));
    }

    private void control(Context context, String name) throws IOException {
        Job job = job(context);
        JobControls.only(name, reader.read(context).parameters()).applyTo(jobs, job);
        seeOther(context, documents(context).urlOf(job.id()));
    }

    /** astroquery asks for the result even of a job that failed, and shows what the refusal says. */
    private void result(Context context) throws IOException {
        Job job = job(context);
        Job.Result result = job.result();
        Job.Failure failure = job.failure();
        if (result == null) {
            throw new TapFault(
                    Kind.NOT_FOUND,
                    failure != null ? failure.message() : "the job has no result; it is " + job.phase());
        }
        try (InputStream in = Files.newInputStream(jobs.files().result(job.id()))) {
            OutputStream out = ResultStream.open(context, result.mediaType());
            in.transferTo(out);
            out.close();
        } catch (NoSuchFileException e) {
            throw new TapFault(Kind.NOT_FOUND, "the result's file is gone from the service's jobs folder");
        } catch (IOException e) {
            Client.of(context).cutOff();
        }
    }

    private void error(Context context) {
        Job job = job(context);
        Job.Failure failure = job.failure();
        if (failure == null) {
            throw new TapFault(Kind.NOT_FOUND, "the job has no error; it is " + job.phase());
        }
        Responses.errorDocument(context, failure.message());
    }

    private Job job(Context context) {
        return jobs.get(context.pathParam("id"));
    }

    private JobDocuments documents(Context context) {
        return new JobDocuments(baseUrl.of(context) + "/async");
    }

    private static Optional<String> owner(Context context) {
        return Optional.ofNullable(context.cookie(OWNER_COOKIE)).filter(RandomIds::isToken);
    }

    private static void seeOther(Context context, String url) {
        context.status(HttpStatus.SEE_OTHER).header(Header.LOCATION, url);
    }
}
