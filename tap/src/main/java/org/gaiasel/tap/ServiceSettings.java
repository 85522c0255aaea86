package org.gaiasel.tap;

import java.nio.file.Path;
import org.gaiasel.tap.http.BaseUrl;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.upload.UploadHosts;

/**
 * What the operator chooses.
 *
 * @param jobsFolder for uploads and results; processes that share a database must share it too
 */
public record ServiceSettings(BaseUrl baseUrl, Path jobsFolder, Limits limits, UploadHosts uploadHosts) {}
