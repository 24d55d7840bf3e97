package org.ballast.reporter.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.server.multipart.FileItem;
import org.jboss.resteasy.reactive.server.multipart.FormValue;

/** Makes a study of a request's body. A file's name is only a key: nothing is opened by it. */
@Singleton
final class UploadReader {
    private static final String STUDY = "study";
    private static final String FILE = "file";
    private static final String UNNAMED = "study.yaml";

    /** A multipart body, as OpenAPI describes it. */
    record Form(@Schema(required = true) byte[] study, List<byte[]> file) {}

    private final SizeLimit limit;

    UploadReader(SizeLimit limit) {
        this.limit = limit;
    }

    StudyBundle readStudy(InputStream body) throws IOException {
        return new StudyBundle(UNNAMED, limit.read(body, 0), Map.of());
    }

    StudyBundle multipart(Map<String, Collection<FormValue>> parts) throws IOException {
        Collection<FormValue> studies = parts.getOrDefault(STUDY, List.of());
        if (studies.size() != 1 || !Set.of(STUDY, FILE).containsAll(parts.keySet())) {
            throw malformed("send one part named study, and a part named file for each table that it names");
        }
        FormValue study = studies.iterator().next();
        byte[] text = content(study, 0);
        long held = text.length;
        Map<String, byte[]> files = new LinkedHashMap<>();
        List<InputFile> large = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (FormValue file : parts.getOrDefault(FILE, List.of())) {
            String name = name(file)
                    .orElseThrow(
                            () -> malformed("give each file part a filename: the table's path as the study has it"));
            if (!names.add(name)) {
                throw malformed("two file parts are named " + name + "; give each the path that the study has for it");
            }
            if (file.isFileItem() && file.getFileItem().getFileSize() > StudyBundle.STREAMED_ABOVE) {
                FileItem item = file.getFileItem();
                large.add(InputFile.streamed(name, item.getFileSize(), item::getInputStream));
            } else {
                byte[] table = content(file, held);
                held += table.length;
                files.put(name, table);
            }
        }
        limit.require(held + large.stream().mapToLong(InputFile::size).sum());
        return new StudyBundle(name(study).orElse(UNNAMED), text, files, large);
    }

    private static Optional<String> name(FormValue part) {
        return Optional.ofNullable(part.getFileName()).filter(name -> !name.isEmpty());
    }

    private byte[] content(FormValue part, long already) throws IOException {
        try (InputStream in = part.isFileItem()
                ? part.getFileItem().getInputStream()
                : new ByteArrayInputStream(part.getValue().getBytes(UTF_8))) {
            return limit.read(in, already);
        }
    }

    private static WebApplicationException malformed(String detail) {
        return ProblemDocument.refusal(Response.Status.BAD_REQUEST, detail);
    }
}
