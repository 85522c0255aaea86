package org.gaiasel.bench;

import java.util.concurrent.TimeUnit;
import org.gaiasel.loader.simulation.SimulatedSky;
import org.gaiasel.udf.SelectionFunction;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What JMH times for {@link JavaBenchmark}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls draw
public class JavaLoops {
    @Param("0")
    public int rows;

    private SelectionFunction function;
    private SourceArrays sample;
    private double[] result;

    @Setup
    public void draw() {
        SimulatedSky sky = new SimulatedSky();
        function = SelectionFunction.of(sky.trueMap());
        sample = new SourceArrays(sky, rows);
        result = new double[rows];
    }

    @org.openjdk.jmh.annotations.Benchmark
    public double[] arrays() {
        function.completeness(sample.ras, sample.decs, sample.gs, result);
        return result;
    }

    @org.openjdk.jmh.annotations.Benchmark
    public double[] singleCalls() {
        for (int i = 0; i < rows; i++) {
            result[i] = function.completeness(sample.ras[i], sample.decs[i], sample.gs[i]);
        }
        return result;
    }
}
