package org.gaiasel.tap.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.Parameters.Parameter;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.query.TapFault.Kind;
import org.gaiasel.tap.upload.Upload;

/**
 * Reads requests within the limits. The servlet's own parameter map will not do, since it loses the order of names that
 * differ only in case.
 *
 * @param scratch where large parts wait until the request ends
 */
record RequestReader(Limits limits, Path scratch) {
    private static final int LARGEST_PART_IN_MEMORY = 1 << 14;
    private static final int MOST_PARAMETERS = 1000;

    TapRequest read(Context context) throws IOException {
        HttpServletRequest request = context.req();
        List<Parameter> parameters = new ArrayList<>();
        Map<String, Part> files = new HashMap<>();
        addEncoded(Objects.toString(request.getQueryString(), ""), parameters);
        if (Objects.toString(request.getContentType(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith("multipart/")) {
            addParts(partsOf(request), parameters, files);
        } else if (request.getMethod().equals("POST")) {
            addEncoded(text(request.getInputStream(), limits.parameterBytes()), parameters);
        }
        return new TapRequest(new Parameters(List.copyOf(parameters)), files);
    }

    private static void addEncoded(String form, List<Parameter> parameters) {
        String[] pairs = form.split("&", MOST_PARAMETERS + 1);
        if (pairs.length > MOST_PARAMETERS) {
            throw new TapFault(Kind.TOO_LARGE, "a request may have at most " + MOST_PARAMETERS + " parameters");
        }
        for (String pair : pairs) {
            String[] halves = pair.split("=", 2);
            if (halves.length == 2) {
                parameters.add(new Parameter(decoded(halves[0]), decoded(halves[1])));
            }
        }
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw TapFault.badRequest("a parameter is not URL-encoded; write a percent sign as %25");
        }
    }

    /** A part is a file if it has a file name or if an UPLOAD points to it; pyvo may call one {@code query}. */
    private void addParts(Collection<Part> parts, List<Parameter> parameters, Map<String, Part> files)
            throws IOException {
        List<String> uploads = new ArrayList<>(new Parameters(parameters).all("UPLOAD"));
        for (Part part : parts) {
            if (part.getSubmittedFileName() == null && "UPLOAD".equalsIgnoreCase(part.getName())) {
                uploads.add(text(part.getInputStream(), LARGEST_PART_IN_MEMORY));
            }
        }
        Set<String> pointedTo = Upload.parse(uploads).stream()
                .flatMap(upload -> upload.part().stream())
                .collect(Collectors.toSet());
        int room = limits.parameterBytes();
        for (Part part : parts) {
            String name = Objects.toString(part.getName(), "");
            boolean hasNamesake = parts.stream()
                    .anyMatch(other -> other.getSubmittedFileName() != null && name.equals(other.getName()));
            if (part.getSubmittedFileName() != null || (pointedTo.contains(name) && !hasNamesake)) {
                files.put(name, part);
            } else {
                parameters.add(new Parameter(name, text(part.getInputStream(), room)));
                room -= (int) part.getSize();
            }
        }
    }

    private Collection<Part> partsOf(HttpServletRequest request) {
        long most = limits.uploadBytes() + limits.parameterBytes();
        if (request.getContentLengthLong() > most) {
            throw uploadTooLarge();
        }
        request.setAttribute(
                ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                new MultipartConfigElement(scratch.toString(), limits.uploadBytes(), most, LARGEST_PART_IN_MEMORY));
        try {
            return request.getParts();
        } catch (IOException | ServletException | RuntimeException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            // Jetty tells an exceeded limit from other faults only in words.
            String words = String.valueOf(cause.getMessage());
            throw words.matches("max.* (size|length) exceeded.*")
                    ? uploadTooLarge()
                    : TapFault.badRequest("the multipart request cannot be read: " + words);
        }
    }

    private TapFault uploadTooLarge() {
        return new TapFault(
                Kind.TOO_LARGE, "the upload is larger than the limit of " + limits.uploadBytes() + " bytes");
    }

    private String text(InputStream in, int mostBytes) throws IOException {
        try (in) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new TapFault(
                        Kind.TOO_LARGE,
                        "the parameters are too long; a query may have at most %d characters, so upload a long list as a table"
                                .formatted(limits.text().maxLength()));
            }
            return new String(bytes, UTF_8);
        }
    }
}
