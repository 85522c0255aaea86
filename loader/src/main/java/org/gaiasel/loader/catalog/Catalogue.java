package org.gaiasel.loader.catalog;

import java.time.Instant;
import java.util.List;
import org.gaiasel.common.sql.TableName;

/** A table that we created. The count is of the rows loaded, whatever has been done to them since. */
public record Catalogue(
        TableName name, String description, boolean isSimulated, long rows, List<LoadedFile> files, Instant loadedAt) {}
