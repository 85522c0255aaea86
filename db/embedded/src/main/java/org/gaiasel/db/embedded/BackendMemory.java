package org.gaiasel.db.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaiasel.common.ProcessMemory;

/**
 * Linux's limit on a data segment, which can be put on a running process, whoever started its server. PostgreSQL answers
 * a refused allocation by failing that one statement, whereas a process that the kernel kills takes all others with it.
 */
record BackendMemory(DataFolder folder, Programs programs) implements ProcessMemory {
    @Override
    public void limit(int pid, long bytes) throws IOException {
        String parent = ProcessHandle.of(pid)
                .flatMap(ProcessHandle::parent)
                .map(process -> String.valueOf(process.pid()))
                .orElse("none");
        if (!Files.readString(folder.pidFile()).startsWith(parent + "\n")) {
            throw new IOException("process " + pid + " is not one of the embedded PostgreSQL's");
        }
        Programs.Outcome outcome = programs.runAsServer(List.of("prlimit", "--pid=" + pid, "--data=" + bytes + ":"));
        if (!outcome.succeeded()) {
            throw new IOException(outcome.output());
        }
    }

    @Override
    public long used(int pid) throws IOException {
        for (String line : Files.readAllLines(Path.of("/proc/" + pid + "/status"))) {
            if (line.startsWith("VmData:")) {
                return Long.parseLong(line.replaceAll("\\D", "")) * 1024;
            }
        }
        throw new IOException("process " + pid + " has ended");
    }
}
