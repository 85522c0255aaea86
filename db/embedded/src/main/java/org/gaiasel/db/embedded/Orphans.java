package org.gaiasel.db.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/** The programs of a data folder that outlived a killed parent. Call only while holding the folder's lock. */
final class Orphans {
    private Orphans() {}

    /**
     * Asks the workers of a dead server to end. One that is busy with a long query would not notice by itself, and no
     * new server can start while it lives.
     */
    static void endWorkers(DataFolder folder) {
        ProcessHandle.allProcesses()
                .filter(process -> worksIn(process, folder.cluster()))
                .filter(process -> process.info().command().orElse("").endsWith("/bin/postgres"))
                .forEach(ProcessHandle::destroy);
    }

    /** Waits for whatever is still making a cluster, since it would write into the next one. */
    static void awaitCreation(DataFolder folder) {
        String cluster = folder.unfinishedCluster().toString();
        Predicate<ProcessHandle> isCreating = process -> {
            List<String> arguments = List.of(process.info().arguments().orElse(new String[0]));
            return arguments.contains("--pgdata=" + cluster)
                    || (arguments.contains("--single") && arguments.contains(cluster));
        };
        while (ProcessHandle.allProcesses().anyMatch(isCreating)) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
    }

    private static boolean worksIn(ProcessHandle process, Path directory) {
        try {
            return Files.isSameFile(Path.of("/proc/" + process.pid() + "/cwd"), directory);
        } catch (IOException goneOrNotOurs) {
            return false;
        }
    }
}
