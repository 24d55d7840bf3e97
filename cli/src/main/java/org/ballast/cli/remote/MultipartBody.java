package org.ballast.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;

/** A study and its tables as {@code multipart/form-data}. */
final class MultipartBody {
    private final String boundary = UUID.randomUUID().toString();
    private final List<BodyPublisher> pieces = new ArrayList<>();

    MultipartBody(StudyBundle bundle) {
        addPart("study", bundle.study());
        bundle.allFiles().forEach(file -> addPart("file", file));
        pieces.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
    }

    /** The name is encoded as in RFC 8187, since a path may hold anything. */
    private void addPart(String field, InputFile file) {
        String encoded =
                URLEncoder.encode(file.name(), UTF_8).replace("+", "%20").replace("*", "%2A");
        pieces.add(BodyPublishers.ofString("--" + boundary + "\r\n"
                + "Content-Disposition: form-data; name=\"" + field + "\"; filename*=UTF-8''" + encoded + "\r\n"
                + "Content-Type: application/octet-stream\r\n\r\n"));
        if (file.size() > 0) {
            pieces.add(BodyPublishers.fromPublisher(BodyPublishers.ofInputStream(file::open), file.size()));
        }
        pieces.add(BodyPublishers.ofString("\r\n"));
    }

    String mediaType() {
        return "multipart/form-data; boundary=" + boundary;
    }

    BodyPublisher publisher() {
        return BodyPublishers.concat(pieces.toArray(BodyPublisher[]::new));
    }
}
