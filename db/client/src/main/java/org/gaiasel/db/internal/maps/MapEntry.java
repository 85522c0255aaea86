package org.gaiasel.db.internal.maps;

import java.time.Instant;
import org.gaiasel.common.release.Release;

/** A row of {@code gaiasel.maps}. */
public record MapEntry(
        String name,
        boolean isDefault,
        boolean isSimulated,
        String origin,
        String sha256,
        int minOrder,
        int maxOrder,
        long cells,
        double skyFraction,
        String model,
        Instant loadedAt,
        Release release) {}
