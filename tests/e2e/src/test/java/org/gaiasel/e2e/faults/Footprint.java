package org.gaiasel.e2e.faults;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;
import org.gaiasel.testing.Service;

/** What a service's process holds, measured from outside it. */
record Footprint(Service service) {
    /** The bytes that survive a full collection. */
    long liveHeap() {
        Path jcmd = Outside.file(Path.of(System.getProperty("java.home"), "bin", "jcmd"));
        String histogram = Run.of(
                        jcmd.toString(), String.valueOf(service.process().pid()), "GC.class_histogram")
                .output()
                .strip();
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }

    int threads() {
        return entries("task").length;
    }

    /** Sockets, and temporary files that have no name. */
    int openFiles() {
        return entries("fd").length;
    }

    Duration cpuTime() {
        return service.process().info().totalCpuDuration().orElseThrow();
    }

    private String[] entries(String folder) {
        return new File("/proc/" + service.process().pid(), folder).list();
    }
}
