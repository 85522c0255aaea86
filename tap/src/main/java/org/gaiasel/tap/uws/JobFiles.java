package org.gaiasel.tap.uws;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.gaiasel.common.Folders;
import org.gaiasel.common.IoFaults;
import org.gaiasel.tap.upload.UploadFolder;
import org.gaiasel.udf.GaiaselException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The files of one queue: a folder for each job that has any, and those of requests that are still in hand. */
public final class JobFiles {
    private static final Logger LOG = LoggerFactory.getLogger(JobFiles.class);

    private final Path root;
    private final DiskQuota space;

    /** Only its owner may list the folder, since the names in it open the jobs. */
    JobFiles(Path jobsFolder, String queueId, long mostBytes) {
        root = jobsFolder.resolve(queueId);
        space = new DiskQuota(root, mostBytes);
        try {
            Files.createDirectories(jobsFolder);
            Files.createDirectories(
                    root, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            Files.delete(Files.createTempFile(root, "probe", ""));
        } catch (IOException e) {
            throw new GaiaselException(
                    "cannot keep jobs in " + jobsFolder + " (" + IoFaults.describe(e) + "); choose a --jobs-dir", e);
        }
        space.measure();
    }

    /** Where the web server may put the parts of requests. */
    public Path scratch() {
        return root;
    }

    /** Counts bytes that are about to be written here, and throws if the folder has no room for them. */
    public void take(long bytes) {
        space.take(bytes);
    }

    void measure() {
        space.measure();
    }

    public UploadFolder uploads(String id) {
        return new UploadFolder(root.resolve(id), space::take);
    }

    public Path result(String id) {
        return root.resolve(id).resolve("result");
    }

    /** Never fails: what cannot be deleted now is found again by {@link #deleteStrays}. */
    public void delete(String id) {
        try {
            Folders.delete(root.resolve(id));
        } catch (IOException | UncheckedIOException e) {
            LOG.debug("Files were left behind", e);
        }
    }

    /** Deletes what a killed process left: anything old that is not the folder of one of these jobs. */
    void deleteStrays(Set<String> ids, Duration age) throws IOException {
        long before = System.currentTimeMillis() - age.toMillis();
        List<Path> entries;
        try (Stream<Path> listing = Files.list(root)) {
            entries = listing.toList();
        }
        for (Path entry : entries) {
            String name = entry.getFileName().toString();
            if (!ids.contains(name) && entry.toFile().lastModified() < before) {
                delete(name);
            }
        }
    }
}
