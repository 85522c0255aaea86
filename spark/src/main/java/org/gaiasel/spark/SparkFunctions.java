package org.gaiasel.spark;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.gaiasel.common.Progress;
import org.gaiasel.common.samples.NamedSample;
import org.gaiasel.formats.map.MapFile;
import org.gaiasel.formats.sample.SampleFile;
import org.gaiasel.udf.M10Map;
import org.gaiasel.udf.Subsample;
import org.gaiasel.udf.internal.functions.ListedFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Gives a session the completeness functions, as {@code gaiasel_completeness} and so on, on maps that are broadcast to
 * its executors. The first map is the default; the others are chosen by a further argument, their name.
 *
 * <pre>SparkFunctions.of(spark).load("hdfs:///maps/hpx7.hdf5");</pre>
 *
 * <p>Not safe to share between threads; the functions are.
 */
public final class SparkFunctions {
    private static final Progress LOG = Progress.warningsTo(LoggerFactory.getLogger(SparkFunctions.class)::warn);

    private final SparkSession spark;
    private final Map<String, Broadcast<BroadcastMap>> maps = new LinkedHashMap<>();
    private final Map<String, Broadcast<Subsample>> samples = new LinkedHashMap<>();
    private final AtomicReference<@Nullable CallExpressions> calls = new AtomicReference<>();

    private SparkFunctions(SparkSession spark) {
        this.spark = spark;
    }

    /** Starts with no map. The first to be added replaces any functions of ours that the session has. */
    public static SparkFunctions of(SparkSession spark) {
        return new SparkFunctions(spark);
    }

    /** Adds a map, with the model that its file gives, under the stem of the file's name. */
    public SparkFunctions load(String mapFile) throws IOException {
        return load(mapFile, null);
    }

    /** The same with another model, in a file as {@code calibrate fit} writes it. */
    public SparkFunctions load(String mapFile, @Nullable String modelFile) throws IOException {
        Storage storage = Storage.of(spark);
        MapFile file = storage.readMap(
                mapFile,
                modelFile == null ? null : storage.readModel(modelFile, LOG).model(),
                LOG);
        if (file.isSimulated()) {
            LOG.warn("the map " + mapFile + " is SIMULATED. It is not the real sky.");
        }
        return add(Storage.stem(mapFile), file.map());
    }

    /** Adds a map, or replaces the one of that name for the queries that are written from now on. */
    public SparkFunctions add(String name, M10Map map) {
        maps.put(name, JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(new BroadcastMap(map)));
        return publish();
    }

    /** Adds the subsample in any file that {@code gaiasel sample load} takes, under this name. */
    public SparkFunctions loadSample(String name, String sampleFile) throws IOException {
        NamedSample sample = Storage.of(spark).read(sampleFile, file -> SampleFile.read(file, sampleFile, LOG));
        if (sample.origin().isSimulated()) {
            LOG.warn("the sample " + sampleFile + " is SIMULATED. It is not the real sky.");
        }
        return addSample(sample.named(name).indexed());
    }

    /** Adds a subsample under its name, or replaces the one of that name for the queries that are written from now on. */
    public SparkFunctions addSample(Subsample sample) {
        samples.put(
                sample.name(),
                JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(sample));
        return publish();
    }

    private SparkFunctions publish() {
        // Once only, since Spark warns of each function that is replaced.
        if (calls.getAndSet(new CallExpressions(new LinkedHashMap<>(maps), Map.copyOf(samples))) == null) {
            Stream.of(ListedFunction.values())
                    .collect(groupingBy(CallExpressions::nameOf))
                    .forEach((name, forms) -> register(
                            name, arguments -> requireNonNull(calls.get()).resolve(forms, arguments)));
            register(HealpixCall.NAME, HealpixCall::resolve);
        }
        return this;
    }

    private void register(String name, Function<List<Expression>, Expression> resolver) {
        spark.sessionState()
                .functionRegistry()
                .createOrReplaceTempFunction(
                        name, arguments -> resolver.apply(CollectionConverters.asJava(arguments)), "java_udf");
    }
}
