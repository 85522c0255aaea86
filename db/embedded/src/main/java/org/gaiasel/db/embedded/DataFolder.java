package org.gaiasel.db.embedded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The layout of a data folder. Users keep these folders from release to release, so no name here may change. */
record DataFolder(Path root) {
    private static final long WAL_SEGMENT_BYTES = 16 << 20;

    DataFolder created() throws IOException {
        if (!Files.isDirectory(root)) {
            Files.createDirectories(root);
            Files.setPosixFilePermissions(root, PosixFilePermissions.fromString("rwx------"));
        }
        return this;
    }

    /** PostgreSQL's own data directory. It appears under this name only once it is complete. */
    Path cluster() {
        return root.resolve("pgdata");
    }

    Path unfinishedCluster() {
        return root.resolve("pgdata.new");
    }

    Path pidFile() {
        return cluster().resolve("postmaster.pid");
    }

    Path log() {
        return root.resolve("postgresql.log");
    }

    Path lockFile() {
        return root.resolve("lock");
    }

    Path users() {
        return root.resolve("users");
    }

    Path portFile() {
        return root.resolve("port");
    }

    Path passwordFile() {
        return root.resolve("password");
    }

    /** On a full disk PostgreSQL cannot even log why it fails. */
    String remarkIfFull() {
        return root.toFile().getUsableSpace() < WAL_SEGMENT_BYTES
                ? "\nThe disk of " + root + " is full; make room on it"
                : "";
    }

    String password() throws IOException {
        return Files.readString(passwordFile()).strip();
    }

    void generatePassword() throws IOException {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        Files.deleteIfExists(passwordFile());
        Files.createFile(
                passwordFile(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        Files.writeString(passwordFile(), HexFormat.of().formatHex(secret) + "\n", StandardOpenOption.SYNC);
    }
}
