package org.gaiasel.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaiasel.common.IoFaults;
import org.gaiasel.udf.GaiaselException;

/** The file in which curl and Python keep passwords. */
final class Netrc {
    private static final Pattern WORD = Pattern.compile("(?m)^\\s*#.*|\"((?:[^\"\\\\]|\\\\.)*)\"|(\\S+)");

    private Netrc() {}

    /** Looks only under the host's own name: a {@code default} entry was not written for an archive. */
    static Optional<String> password(Path file, String host, String user) {
        List<Map<String, String>> entries = new ArrayList<>();
        for (Iterator<String> words = words(file).iterator(); words.hasNext(); ) {
            String key = words.next();
            if (key.equals("machine") || key.equals("default")) {
                entries.add(new HashMap<>());
            }
            if (key.matches("machine|login|password|account") && words.hasNext() && !entries.isEmpty()) {
                entries.get(entries.size() - 1).put(key, words.next());
            }
        }
        return entries.stream()
                .filter(entry ->
                        host.equalsIgnoreCase(entry.get("machine")) && user.equals(entry.getOrDefault("login", user)))
                .flatMap(entry -> Stream.ofNullable(entry.get("password")))
                .findFirst();
    }

    private static List<String> words(Path file) {
        try {
            return WORD.matcher(new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", ""))
                    .results()
                    .flatMap(word -> Stream.ofNullable(
                            word.group(1) != null ? word.group(1).replaceAll("\\\\(.)", "$1") : word.group(2)))
                    .toList();
        } catch (NoSuchFileException e) {
            return List.of();
        } catch (IOException e) {
            throw new GaiaselException("cannot read " + file + ": " + IoFaults.describe(e), e);
        }
    }
}
