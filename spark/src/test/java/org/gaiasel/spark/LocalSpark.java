package org.gaiasel.spark;

import java.util.Map;
import org.apache.spark.sql.SparkSession;

/** One Spark for all the tests, on loopback. It stops when the JVM ends. */
final class LocalSpark {
    static final Map<String, String> SETTINGS = Map.of(
            "spark.master", "local[2]",
            "spark.ui.enabled", "false",
            "spark.driver.host", "127.0.0.1",
            "spark.driver.bindAddress", "127.0.0.1",
            "spark.sql.shuffle.partitions", "3");

    private LocalSpark() {}

    /** Its partitions are small, so that even the tests' files and cells are shared out. */
    static SparkSession newSession() {
        SparkSession.Builder builder = SparkSession.builder();
        SETTINGS.forEach(builder::config);
        SparkSession session = builder.getOrCreate().newSession();
        session.conf().set("spark.sql.adaptive.coalescePartitions.enabled", false);
        return session;
    }
}
