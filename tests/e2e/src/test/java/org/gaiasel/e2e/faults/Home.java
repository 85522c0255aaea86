package org.gaiasel.e2e.faults;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.db.internal.Database;
import org.gaiasel.testing.Gaiasel;
import org.jdbi.v3.core.Handle;

/** A data folder, and its PostgreSQL as seen from outside gaiasel. */
record Home(Path folder) {
    Gaiasel gaiasel() {
        return Gaiasel.in(folder);
    }

    String password() {
        return firstLine("password");
    }

    int port() {
        return Integer.parseInt(firstLine("port"));
    }

    Database database(String role) {
        return Database.at("postgresql://" + role + "@127.0.0.1:" + port() + "/gaiasel", password());
    }

    /** Counts the connections of gaiasel's commands that meet a condition on {@code pg_stat_activity}. */
    static int connections(Handle handle, String condition) {
        return handle.select(
                        "SELECT count(*) FROM pg_stat_activity WHERE usename = 'gaiasel' AND backend_type = 'client backend' AND "
                                + condition)
                .mapTo(int.class)
                .one();
    }

    int connections(String condition) {
        return database("postgres").jdbi().withHandle(handle -> connections(handle, condition));
    }

    ProcessHandle postmaster() {
        return ProcessHandle.of(Long.parseLong(firstLine("pgdata/postmaster.pid")))
                .orElseThrow();
    }

    /** The processes that work in this folder, whoever their parent now is. */
    List<ProcessHandle> processes() {
        return ProcessHandle.allProcesses().filter(this::worksHere).toList();
    }

    /** The files in the jobs folder. */
    List<Path> jobFiles() {
        try (Stream<Path> files = Files.walk(folder.resolve("jobs"))) {
            return files.filter(Files::isRegularFile).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean worksHere(ProcessHandle process) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + process.pid() + "/cwd"))
                    .startsWith(folder);
        } catch (IOException gone) {
            return false;
        }
    }

    private String firstLine(String file) {
        try {
            return Files.readAllLines(folder.resolve(file)).get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
