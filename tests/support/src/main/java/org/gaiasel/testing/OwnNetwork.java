package org.gaiasel.testing;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** A network namespace with nothing but loopback, for a client that calls a real archive unasked. It ends when closed. */
public record OwnNetwork(Process keeper) implements AutoCloseable {
    public static OwnNetwork open() throws IOException {
        Outside.program("nsenter");
        Process keeper = new ProcessBuilder(
                        Outside.program("unshare"),
                        "--map-root-user",
                        "--net",
                        "sh",
                        "-c",
                        "PATH=$PATH:/usr/sbin:/sbin; ip link set lo up && unshare --user echo ready && exec cat")
                .start();
        Outside.require(
                "ready".equals(keeper.inputReader().readLine()), "a private network namespace, and the program ip");
        return new OwnNetwork(keeper);
    }

    /** Returns the command that runs this one inside. With no words, it is a wrapper for {@link Gaiasel#through}. */
    public List<String> inside(String... command) {
        return Stream.concat(
                        Stream.of(
                                "nsenter", "--user", "--net", "--preserve-credentials", "--target", "" + keeper.pid()),
                        Stream.of(command))
                .toList();
    }

    @Override
    public void close() {
        keeper.destroy();
    }
}
