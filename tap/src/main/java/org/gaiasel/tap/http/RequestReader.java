package org.gaiasel.tap.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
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
import org.eclipse.jetty.ee10.servlet.ServletMultiPartFormData;
import org.gaiasel.tap.query.Limits;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.Parameters.Parameter;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.query.TapFault.Kind;
import org.gaiasel.tap.upload.Upload;
import org.gaiasel.tap.uws.JobFiles;

/**
 * Reads requests within the limits. The servlet's own parameter map will not do, since it loses the order of names that
 * differ only in case.
 *
 * @param jobFiles where large parts wait until the request ends
 */
record RequestReader(Limits limits, JobFiles jobFiles, TextAllowance allowance) {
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
            addParts(context, partsOf(request), parameters, files);
        } else if (request.getMethod().equals("POST")) {
            addEncoded(
                    text(context, request.getInputStream(), request.getContentLengthLong(), limits.parameterBytes()),
                    parameters);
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
    private void addParts(Context context, Collection<Part> parts, List<Parameter> parameters, Map<String, Part> files)
            throws IOException {
        List<String> uploads = new ArrayList<>(new Parameters(parameters).all("UPLOAD"));
        for (Part part : parts) {
            if (part.getSubmittedFileName() == null && "UPLOAD".equalsIgnoreCase(part.getName())) {
                uploads.add(text(context, part.getInputStream(), part.getSize(), LARGEST_PART_IN_MEMORY));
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
                parameters.add(new Parameter(name, text(context, part.getInputStream(), part.getSize(), room)));
                room -= (int) part.getSize();
            }
        }
    }

    @SuppressWarnings("removal") // Jetty 12.1 has no other public way to its servlet parser
    private Collection<Part> partsOf(HttpServletRequest request) {
        long most = limits.uploadBytes() + limits.parameterBytes();
        if (request.getContentLengthLong() > most) {
            throw uploadTooLarge();
        }
        jobFiles.take(Math.max(0, request.getContentLengthLong()));
        request.setAttribute(
                ServletContextRequest.MULTIPART_CONFIG_ELEMENT,
                new MultipartConfigElement(
                        jobFiles.scratch().toString(), limits.uploadBytes(), most, LARGEST_PART_IN_MEMORY));
        try {
            // The request's own getParts would refuse, or hold in memory, any large part that has no file name.
            return ServletMultiPartFormData.from(request).join().getParts();
        } catch (RuntimeException e) {
            Throwable cause = e;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            // Jetty tells an exceeded limit from other faults only in words.
            String words = String.valueOf(cause.getMessage());
            if (words.contains("No space left")) {
                throw TapRequest.notStored(words);
            }
            throw words.matches("max.* (size|length) exceeded.*")
                    ? uploadTooLarge()
                    : TapFault.badRequest("the multipart request cannot be read: " + words);
        }
    }

    private TapFault uploadTooLarge() {
        return new TapFault(
                Kind.TOO_LARGE, "the upload is larger than the limit of " + limits.uploadBytes() + " bytes");
    }

    /** Takes a size of -1 if it is not known. */
    private String text(Context context, InputStream in, long size, int mostBytes) throws IOException {
        try (in) {
            if (size > mostBytes) {
                throw tooLong();
            }
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            text.writeBytes(in.readNBytes(TextAllowance.FREE_BYTES));
            if (text.size() == TextAllowance.FREE_BYTES) {
                if (!allowance.reserve(context, size < 0 ? mostBytes : (int) size)) {
                    throw new TapFault(
                            Kind.UNAVAILABLE, "the service is busy with other long queries; try again later");
                }
                text.writeBytes(in.readNBytes(Math.max(0, mostBytes + 1 - text.size())));
            }
            if (text.size() > mostBytes) {
                throw tooLong();
            }
            return text.toString(UTF_8);
        }
    }

    private TapFault tooLong() {
        return new TapFault(
                Kind.TOO_LARGE,
                "the parameters are too long; a query may have at most %d characters, so upload a long list as a table"
                        .formatted(limits.text().maxLength()));
    }
}
