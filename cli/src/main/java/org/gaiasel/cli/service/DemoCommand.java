package org.gaiasel.cli.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.gaiasel.cli.console.ConsoleProgress;
import org.gaiasel.cli.console.TextTable;
import org.gaiasel.cli.map.MapLoadCommand;
import org.gaiasel.cli.options.Workspace;
import org.gaiasel.common.sql.TableName;
import org.gaiasel.common.table.Rows;
import org.gaiasel.db.internal.maps.NewMap;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.loader.catalog.Catalogues;
import org.gaiasel.loader.simulation.SimulatedSky;
import org.gaiasel.remote.ArchiveSettings;
import org.gaiasel.tap.LocalQuery;
import org.gaiasel.tap.ServiceSettings;
import org.gaiasel.tap.TapService;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.http.Port;
import org.gaiasel.tap.query.Explanation;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;
import org.gaiasel.udf.GaiaselException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "demo",
        description = "Serve a simulated sky from a throwaway database, and run a query on it. Works offline.")
public final class DemoCommand implements Callable<Integer> {
    private static final int SOURCES = 200_000;
    private static final String QUERY = """
            SELECT TOP 8 s.source_id, ROUND(s.phot_g_mean_mag, 2) AS g, ROUND(m.m10, 2) AS m10,
                   ROUND(gaiasel_completeness(s.ra, s.dec, s.phot_g_mean_mag), 3) AS completeness
            FROM simulated.gaia_source AS s
            JOIN gaiasel.m10_hpx7 AS m ON m.hpx = s.source_id / 35184372088832
            WHERE s.phot_g_mean_mag > 20.5
            ORDER BY s.parallax DESC
            """;
    private static final String ARCHIVE_QUERY = """
            SELECT TOP 8 source_id, ROUND(phot_g_mean_mag, 2) AS g,
                   ROUND(gaiasel_completeness(ra, dec, phot_g_mean_mag), 3) AS completeness
            FROM simulated.gaia_source
            WHERE 1 = CONTAINS(POINT('ICRS', ra, dec), CIRCLE('ICRS', 270.9, -30.0, 2))
            ORDER BY completeness
            """;

    @Option(names = "--exit", order = 1, description = "Stop after the query, instead of serving until Ctrl-C.")
    private boolean exit;

    @Option(
            names = "--archive",
            order = 2,
            description = "Show the gateway: keep the stars in a second service, which plays the archive.")
    private boolean hasArchive;

    @Mixin
    private ServiceOptions serviceOptions;

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.err.println("This demo's sky is SIMULATED: its stars and its map are invented, and are not Gaia data.");
        try (Workspace workspace = Workspace.throwaway()) {
            Optional<Gateway> gateway = hasArchive ? Optional.of(startArchive(workspace)) : Optional.empty();
            Supplier<TapService> start = serviceOptions.prepare(workspace, workspace.database(), gateway);
            SimulatedSky sky = new SimulatedSky();
            MapLoadCommand.store(
                    new NewMap("simulated", sky.trueMap(), SimulatedSky.DESCRIPTION, null, true),
                    workspace,
                    false,
                    true);
            gateway.ifPresentOrElse(
                    found -> ArchiveGreeting.print(found, workspace.database()), () -> loadStars(workspace));
            TapService service = start.get();

            String query = hasArchive ? ARCHIVE_QUERY : QUERY;
            System.out.println(
                    hasArchive
                            ? "\nThe simulated stars in a cone that were least likely to be seen, through the gateway:\n"
                            : "\nThe simulated stars fainter than G = 20.5 with the largest parallaxes, through TAP:\n");
            System.out.println(query);
            if (hasArchive) {
                Explanation plan = workspace
                        .own(() -> new LocalQuery(workspace.database(), gateway))
                        .explain(query);
                System.out.println("The plan is " + plan.plan() + ". The archive, which has no map, is sent:\n\n"
                        + plan.texts().get(0) + "\n");
            }
            TextTable table = new TextTable();
            ask(service.tapUrl(), query).lines().forEach(line -> table.row((Object[]) line.split("\t", -1)));
            table.print();

            System.out.println("\nTAP URL for TOPCAT or pyvo: " + service.tapUrl());
            if (!exit) {
                System.err.println("It also opens in a browser. Ctrl-C stops the service and deletes its database.");
                service.awaitStop();
            }
        }
        return ExitCode.OK;
    }

    /** The archive has a database of its own, and all of it goes when the workspace does. */
    private static Gateway startArchive(Workspace workspace) throws IOException {
        Workspace home = Workspace.throwaway();
        workspace.own(() -> home);
        loadStars(home);
        ServiceSettings settings = new ServiceSettings(
                new BaseUrl(null), home.dataDir().resolve("jobs"), Limits.DEFAULT, UploadHosts.NONE);
        Port port = home.own(() -> Port.take("127.0.0.1", 0));
        ArchiveSettings archive = ArchiveSettings.of(home.own(() -> TapService.start(home.database(), port, settings))
                .tapUrl());
        return home.own(() -> new Gateway(
                archive,
                home.dataDir().resolve("cache"),
                Map.of("all_proxy", "none", "no_proxy", "*"),
                Duration.ofSeconds(1),
                new ConsoleProgress()));
    }

    private static void loadStars(Workspace workspace) {
        SimulatedSky sky = new SimulatedSky();
        TableName table = new TableName("simulated", "gaia_source");
        try (Rows rows = sky.rows(SOURCES, 1)) {
            new Catalogues(workspace.database().jdbi())
                    .load(table, SimulatedSky.DESCRIPTION, rows, new ConsoleProgress());
        }
        System.err.printf("Loaded %,d simulated sources into %s.%n", SOURCES, table);
    }

    private static String ask(String tapUrl, String query) throws IOException, InterruptedException {
        URI uri = URI.create(tapUrl + "/sync?LANG=ADQL&FORMAT=tsv&QUERY=" + URLEncoder.encode(query, UTF_8));
        HttpClient client =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
        HttpResponse<String> response =
                client.send(HttpRequest.newBuilder(uri).build(), HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != 200) {
            throw new GaiaselException("the demo's query failed:\n" + response.body());
        }
        return response.body();
    }
}
