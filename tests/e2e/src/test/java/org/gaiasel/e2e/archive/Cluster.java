package org.gaiasel.e2e.archive;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaiasel.common.Folders;
import org.gaiasel.testing.ScratchInstallation;
import org.gaiasel.testing.ScratchServer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** The machine's PostgreSQL, with pgSphere, q3c and the native tier on offer, started once for all these tests. */
final class Cluster implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("gaiasel-archive-");
    private final ScratchInstallation installation =
            ScratchInstallation.in(folder, ScratchInstallation.Build.OPTIMISED);
    private final ScratchServer server = installation.start("fsync = off", "jit = off");
    private @Nullable Host installed;

    static final class Shared extends TypeBasedParameterResolver<Cluster> {
        @Override
        public Cluster resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(Cluster.class, key -> start(), Cluster.class);
        }
    }

    private Cluster() throws IOException {
        new Host(this, "postgres").run("postgres", "CREATE ROLE keeper LOGIN; CREATE ROLE reader LOGIN");
    }

    private static Cluster start() {
        try {
            return new Cluster();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns a new copy of {@link Host#installed}. */
    synchronized Host installed() {
        if (installed == null) {
            installed = Host.installed(this);
        }
        return installed.copy();
    }

    Path folder() {
        return folder;
    }

    ScratchInstallation installation() {
        return installation;
    }

    ScratchServer server() {
        return server;
    }

    @Override
    public void close() throws IOException {
        server.close();
        Folders.delete(folder);
    }
}
