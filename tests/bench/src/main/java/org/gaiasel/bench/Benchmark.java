package org.gaiasel.bench;

/** Times some work beside its baseline, checks the answers of both, and adds rows to the report. */
interface Benchmark {
    void run(Bench bench, Report report) throws Exception;
}
