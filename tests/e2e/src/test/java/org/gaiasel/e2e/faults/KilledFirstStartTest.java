package org.gaiasel.e2e.faults;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.gaiasel.cli.InProcess;
import org.gaiasel.testing.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class KilledFirstStartTest {
    @Test
    void leavesAFolderThatTheNextCommandCanUse(@TempDir Path files) throws IOException {
        Random random = Effort.random();
        for (int round = 0; round < Effort.of(1, 4); round++) {
            Home home = new Home(files.resolve("home" + round));
            // While the cluster is made, or while the server starts and the schema is installed.
            Path sign = home.folder().resolve(round % 2 == 0 ? "pgdata.new" : "pgdata");
            Process first = home.gaiasel().spawn("status");
            Await.until(sign.toString(), () -> Files.exists(sign));
            Await.millis(random.nextInt(round % 2 == 0 ? 500 : 2000));
            first.destroyForcibly().onExit().join();

            InProcess.run("map", "load", Edition.A.map(files), "--data-dir", home.folder())
                    .output();
            Await.until("PostgreSQL to end", () -> home.processes().isEmpty());
        }
    }
}
