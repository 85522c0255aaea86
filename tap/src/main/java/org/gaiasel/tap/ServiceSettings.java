package org.gaiasel.tap;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.gaiasel.gateway.Gateway;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.monitor.Monitoring;
import org.gaiasel.tap.query.ClientLimits;
import org.gaiasel.tap.query.DatabaseLimits;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;

/**
 * What the operator chooses.
 *
 * @param jobsFolder for uploads and results; processes that share a database must share it too
 * @param shutdownGrace how long running queries may go on once the service is told to stop
 * @param gateway to the archive whose tables are served beside ours; the caller closes it after the service
 */
public record ServiceSettings(
        BaseUrl baseUrl,
        Path jobsFolder,
        Limits limits,
        UploadHosts uploadHosts,
        Duration shutdownGrace,
        Optional<Gateway> gateway,
        DatabaseLimits databaseLimits,
        ClientLimits clientLimits,
        Monitoring monitoring) {
    public ServiceSettings(
            BaseUrl baseUrl,
            Path jobsFolder,
            Limits limits,
            UploadHosts uploadHosts,
            Duration shutdownGrace,
            Optional<Gateway> gateway) {
        this(
                baseUrl,
                jobsFolder,
                limits,
                uploadHosts,
                shutdownGrace,
                gateway,
                DatabaseLimits.NONE,
                ClientLimits.DEFAULT,
                Monitoring.DEFAULT);
    }

    public ServiceSettings(
            BaseUrl baseUrl, Path jobsFolder, Limits limits, UploadHosts uploadHosts, Duration shutdownGrace) {
        this(baseUrl, jobsFolder, limits, uploadHosts, shutdownGrace, Optional.empty());
    }

    public ServiceSettings(BaseUrl baseUrl, Path jobsFolder, Limits limits, UploadHosts uploadHosts) {
        this(baseUrl, jobsFolder, limits, uploadHosts, Duration.ZERO);
    }
}
