package org.gaiasel.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs the benchmarks named, or all, and prints their table. {@code --scale 0.1} takes a tenth of the rows. */
public final class Benchmarks {
    private Benchmarks() {}

    private static Map<String, Benchmark> all() {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("scan", new ScanBenchmark());
        all.put("partitions", new PartitionsBenchmark());
        all.put("lookup", new LookupBenchmark());
        all.put("functions", new FunctionsBenchmark());
        all.put("samples", new SamplesBenchmark());
        all.put("estimates", new EstimatesBenchmark());
        all.put("sky", new SkyBenchmark());
        all.put("java", new JavaBenchmark());
        all.put("jdbc", new JdbcBenchmark());
        all.put("likelihood", new LikelihoodBenchmark());
        all.put("map", new MapLoadBenchmark());
        all.put("sync", new SyncBenchmark());
        all.put("fairness", new FairnessBenchmark());
        all.put("embedded", new EmbeddedBenchmark());
        all.put("gateway", new GatewayBenchmark());
        all.put("heap", new HeapBenchmark());
        all.put("growth", new GrowthBenchmark());
        all.put("load", new LoadBenchmark());
        all.put("start", new StartBenchmark());
        all.put("annotate", new AnnotateBenchmark());
        all.put("thin", new ThinBenchmark());
        all.put("bulk", new BulkBuildBenchmark());
        all.put("patch", new PatchBenchmark());
        all.put("tracers", new LargeBuildBenchmark());
        all.put("fill", new FillBenchmark());
        return all;
    }

    public static void main(String[] args) throws Exception {
        boolean isScaled = args.length >= 2 && args[0].equals("--scale");
        List<String> names = List.of(args).subList(isScaled ? 2 : 0, args.length);
        Map<String, Benchmark> all = all();
        if (!all.keySet().containsAll(names)) {
            System.err.println("Usage: run [--scale FRACTION] [" + String.join(" | ", all.keySet()) + "]...");
            System.exit(2);
        }

        Report report = new Report();
        try (Bench bench = new Bench(isScaled ? Double.parseDouble(args[1]) : 1)) {
            for (String name : names.isEmpty() ? all.keySet() : names) {
                System.err.println("Running " + name);
                Objects.requireNonNull(all.get(name)).run(bench, report);
            }
        } finally {
            report.print();
        }
    }
}
