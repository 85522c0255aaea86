package org.gaiasel.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;

/** Times queries to the {@code /sync} of any TAP service, uncompressed and on a connection that is kept open. */
record SyncClient(String tapUrl, String format) {
    record Transfer(long bytes, double secondsToFirstByte, double seconds) {}

    Transfer fetch(String adql) throws IOException {
        return fetch(adql, OutputStream.nullOutputStream());
    }

    Transfer fetch(String adql, OutputStream out) throws IOException {
        URI uri = URI.create("%s/sync?REQUEST=doQuery&LANG=ADQL&MAXREC=100000000&FORMAT=%s&QUERY=%s"
                .formatted(tapUrl, URLEncoder.encode(format, UTF_8), URLEncoder.encode(adql, UTF_8)));
        long start = System.nanoTime();
        try (InputStream in = uri.toURL().openStream()) {
            out.write(in.read());
            long first = System.nanoTime();
            long bytes = 1 + in.transferTo(out);
            return new Transfer(bytes, (first - start) / 1e9, (System.nanoTime() - start) / 1e9);
        }
    }
}
