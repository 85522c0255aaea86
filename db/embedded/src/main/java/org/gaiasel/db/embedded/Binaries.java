package org.gaiasel.db.embedded;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.gaiasel.common.Folders;
import org.gaiasel.udf.GaiaselException;
import org.tukaani.xz.XZInputStream;

/** The PostgreSQL programs, which come as an archive on the class path and are unpacked once. */
final class Binaries {
    /** A data folder opens only with the major version that made it: raising this needs a migration of the folder. */
    static final String MAJOR_VERSION = "18";

    private Binaries() {}

    /** Returns the {@code bin} folder, after unpacking the archive under the parent if nobody has yet. */
    static Path unpackedUnder(Path parent) throws IOException {
        URL archive = archive();
        Path home = parent.resolve("postgresql-" + MAJOR_VERSION + "-" + fingerprint(archive));
        if (!Files.isDirectory(home)) {
            Path unfinished = Files.createTempDirectory(Files.createDirectories(parent), "unpacking-");
            try {
                unpack(archive, unfinished);
                Files.move(unfinished, home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                if (!Files.isDirectory(home)) { // else another process got there first
                    throw e;
                }
            } finally {
                Folders.delete(unfinished);
            }
        }
        return home.resolve("bin");
    }

    private static URL archive() {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        // The programs for macOS are universal, whatever their name says.
        String platform = system.startsWith("Mac")
                ? "darwin-x86_64"
                : system.toLowerCase(Locale.ROOT) + "-"
                        + processor.replace("aarch64", "arm_64").replace("amd64", "x86_64");
        String name = "/postgres-" + platform + ".txz";
        URL archive = Binaries.class.getResource(name);
        if (archive == null) {
            throw new GaiaselException("this build has no embedded PostgreSQL for " + system + " on " + processor
                    + "; take the tarball for this platform, or name a server of your own with --db");
        }
        return archive;
    }

    /** Tells one release of the programs from another without reading them all. */
    private static String fingerprint(URL archive) throws IOException {
        try (InputStream in = archive.openStream()) {
            CRC32 checksum = new CRC32();
            checksum.update(in.readNBytes(1 << 16));
            return Long.toHexString(checksum.getValue());
        }
    }

    private static void unpack(URL archive, Path home) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive.openStream())))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path target = home.resolve(entry.getName()).normalize();
                if (entry.isDirectory() || !target.startsWith(home)) {
                    continue;
                }
                Files.createDirectories(target.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
                } else if (entry.isLink()) {
                    Files.createLink(target, home.resolve(entry.getLinkName()));
                } else {
                    Files.copy(tar, target);
                    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }
}
