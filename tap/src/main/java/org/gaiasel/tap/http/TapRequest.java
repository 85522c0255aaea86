package org.gaiasel.tap.http;

import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.gaiasel.common.IoFaults;
import org.gaiasel.tap.query.Parameters;
import org.gaiasel.tap.query.TapFault;
import org.gaiasel.tap.upload.Upload;
import org.gaiasel.tap.upload.UploadFolder;

/** The parameters of a request, from its URL and its form or multipart body alike, and the files that came with it. */
record TapRequest(Parameters parameters, Map<String, Part> files) {

    static TapFault notStored(String cause) {
        return new TapFault(TapFault.Kind.UNAVAILABLE, "the upload could not be stored: " + cause);
    }

    /** Copies out the inline uploads, since the parts vanish with the request. */
    void storeUploads(UploadFolder folder) {
        for (Upload upload : Upload.parse(parameters.all("UPLOAD"))) {
            Part part = upload.part().map(files::get).orElse(null);
            if (part != null) {
                try (InputStream content = part.getInputStream()) {
                    folder.store(upload, content);
                } catch (IOException e) {
                    throw notStored(IoFaults.describe(e));
                }
            } else if (upload.part().isPresent()) {
                throw TapFault.badRequest(
                        "the upload %s is to be in the part %s of a multipart request, and there is no such part"
                                .formatted(upload.name(), upload.part().get()));
            }
        }
    }
}
