package org.gaiasel.loader.catalog;

import java.time.Instant;
import java.util.List;
import org.gaiasel.common.sql.TableName;

/** A table that we created. The count is of the rows loaded, whatever has been done to them since. */
public record Catalogue(TableName name, String description, long rows, List<LoadedFile> files, Instant loadedAt) {
    /** The TAP service flags a table whose description starts so. */
    static final String SIMULATED = "Simulated";

    public boolean isSimulated() {
        return description.startsWith(SIMULATED);
    }
}
