package org.gaiasel.tap.monitor;

import java.util.Optional;
import org.gaiasel.tap.query.QueryLog;

/** The log and the metrics of one service. */
public record Monitor(QueryLog log, Optional<Metrics> metrics) {
    public static Monitor of(Monitoring wanted) {
        Optional<Metrics> metrics = wanted.hasMetrics() ? Optional.of(new Metrics()) : Optional.empty();
        QueryLog log = new QueryLog(query -> {
            metrics.ifPresent(all -> all.countQuery(query));
            wanted.logFormat().write(query);
        });
        return new Monitor(log, metrics);
    }
}
