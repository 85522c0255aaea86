package org.gaiasel.remote;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import org.gaiasel.common.Progress;

/** Saves what a URL holds. */
public final class Downloader {
    public static final Duration PATIENCE = Duration.ofSeconds(30);

    private static final int TOO_MANY_REQUESTS = 429;

    private final Http http;

    /**
     * Takes the proxies from an environment.
     *
     * @param patience how long the server may be silent, at any point
     */
    public Downloader(Map<String, String> environment, Duration patience) {
        this.http =
                new Http(new Proxies(environment), Credentials.none(), patience, Http.UNSTOPPABLE, CallListener.NONE);
    }

    /**
     * Writes a new file, and has it on disk on return. A server that has too many requests is asked again. After a
     * fault, which is worded for users, part of the file may exist.
     */
    public void fetch(String url, Path file, String stageName, Progress progress) throws IOException {
        new Retries(Duration.ofSeconds(1), warning -> progress.warn(url + ": " + warning), Http.UNSTOPPABLE)
                .run(
                        () -> http.read(url, null, into(file, stageName, progress)),
                        fault -> Refusal.hasStatus(fault, TOO_MANY_REQUESTS));
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static Http.Body<Path> into(Path file, String stageName, Progress progress) {
        return (in, promised) -> {
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
                    Progress.Stage stage = progress.begin(stageName, promised)) {
                byte[] buffer = new byte[1 << 16];
                long received = 0;
                for (int count = read(in, buffer); count >= 0; count = read(in, buffer)) {
                    out.write(buffer, 0, count);
                    received += count;
                    stage.reached(received);
                }
                if (received < promised) {
                    throw new IOException("the download was cut off after " + received + " of " + promised + " bytes");
                }
            }
            return file;
        };
    }

    private static int read(InputStream in, byte[] buffer) throws IOException {
        try {
            return in.read(buffer);
        } catch (SocketTimeoutException e) {
            throw e;
        } catch (IOException e) {
            throw new IOException("the download was cut off (" + e.getMessage() + ")", e);
        }
    }
}
