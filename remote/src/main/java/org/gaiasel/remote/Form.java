package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.gaiasel.formats.table.input.MeteredStream;

/** The body of a POST: fields, and files under the names of their parts. */
record Form(Map<String, String> fields, Map<String, Path> files) {
    Form(Map<String, String> fields) {
        this(fields, Map.of());
    }

    void send(HttpURLConnection connection, Runnable checkpoint) throws IOException {
        connection.setDoOutput(true);
        if (!files.isEmpty()) {
            sendParts(connection, checkpoint);
            return;
        }
        String body = fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
        try (OutputStream out = connection.getOutputStream()) {
            out.write(body.getBytes(UTF_8));
        }
    }

    /** The length is stated, since DaCHS and Django do not read a chunked body. */
    private void sendParts(HttpURLConnection connection, Runnable checkpoint) throws IOException {
        String boundary = UUID.randomUUID().toString();
        String opening = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"";
        StringBuilder text = new StringBuilder();
        fields.forEach((name, value) -> text.append(opening + name + "\"\r\n\r\n" + value + "\r\n"));
        List<byte[]> between = new ArrayList<>();
        long length = 0;
        for (Map.Entry<String, Path> file : files.entrySet()) {
            text.append(opening + "%s\"; filename=\"%1$s.vot\"\r\n".formatted(file.getKey()));
            between.add(text.append("Content-Type: application/x-votable+xml\r\n\r\n")
                    .toString()
                    .getBytes(UTF_8));
            text.replace(0, text.length(), "\r\n");
            length += Files.size(file.getValue());
        }
        between.add((text + "--" + boundary + "--\r\n").getBytes(UTF_8));
        connection.setRequestProperty("Content-Type", "multipart/form-data; boundary=" + boundary);
        connection.setFixedLengthStreamingMode(
                length + between.stream().mapToLong(bytes -> bytes.length).sum());
        Iterator<byte[]> pieces = between.iterator();
        try (OutputStream out = connection.getOutputStream()) {
            for (Path file : files.values()) {
                out.write(pieces.next());
                try (InputStream in = new MeteredStream(Files.newInputStream(file), count -> checkpoint.run())) {
                    in.transferTo(out);
                }
            }
            out.write(pieces.next());
        }
    }
}
