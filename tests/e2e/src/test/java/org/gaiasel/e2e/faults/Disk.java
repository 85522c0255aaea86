package org.gaiasel.e2e.faults;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gaiasel.testing.Gaiasel;
import org.gaiasel.testing.Outside;
import org.gaiasel.testing.Run;

/** A small file system of a test's own, in a private mount namespace. It vanishes when this is closed. */
record Disk(Path mountPoint, Process keeper) implements AutoCloseable {
    static Disk mount(Path mountPoint, int megabytes) throws IOException {
        Files.createDirectories(mountPoint);
        Outside.program("nsenter");
        Process keeper = new ProcessBuilder(
                        Outside.program("unshare"),
                        "--map-root-user",
                        "--mount",
                        "sh",
                        "-c",
                        "mount -t tmpfs -o size=$1m tmpfs \"$0\" && unshare --user echo mounted && exec cat",
                        mountPoint.toString(),
                        String.valueOf(megabytes))
                .start();
        Outside.require("mounted".equals(keeper.inputReader().readLine()), "a private mount namespace");
        return new Disk(mountPoint, keeper);
    }

    /** Runs gaiasel where it sees this disk, with its data folder on it. */
    Gaiasel gaiasel() {
        return new Home(mountPoint.resolve("home")).gaiasel().through(enter());
    }

    /** Returns the path by which the test itself reaches a file on the disk. */
    Path fromOutside(String name) {
        return Path.of("/proc/" + keeper.pid() + "/root" + mountPoint.resolve(name));
    }

    void fill() {
        assertThatThrownBy(() -> {
                    try (OutputStream out = Files.newOutputStream(fromOutside("filler"))) {
                        while (true) {
                            out.write(new byte[4096]);
                        }
                    }
                })
                .isInstanceOf(IOException.class);
    }

    void makeRoom() throws IOException {
        Files.delete(fromOutside("filler"));
    }

    void makeReadOnly() {
        Run.of(Stream.concat(enter().stream(), Stream.of("mount", "-o", "remount,bind,ro", mountPoint.toString()))
                        .toList())
                .output();
    }

    private List<String> enter() {
        return List.of(
                "nsenter", "--user", "--mount", "--preserve-credentials", "--target", String.valueOf(keeper.pid()));
    }

    @Override
    public void close() {
        keeper.destroy();
    }
}
