/**
 * Map building and the functions on Apache Spark. {@code spark-submit} starts {@link org.gaiasel.spark.BuildCommand};
 * a session gets the functions from {@link org.gaiasel.spark.SparkFunctions}.
 */
package org.gaiasel.spark;
