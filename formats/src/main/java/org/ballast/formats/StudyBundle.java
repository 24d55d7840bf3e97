package org.ballast.formats;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A study with the tables that it names, so that it can be read anywhere without opening a path.
 *
 * @param fileName what to call the study in messages
 * @param files by the path that the study gives, or by its last part alone
 * @param streamed files that are too large to hold in memory, named in the same way; they are not serialised
 */
public record StudyBundle(
        String fileName,
        byte[] text,
        Map<String, byte[]> files,
        @JsonIgnore List<InputFile> streamed) {
    /** The limit on a study and the files that are in memory with it. */
    public static final int MAX_BYTES = 256 << 20;

    /** A file of more bytes than this is streamed to and from the services. */
    public static final int STREAMED_ABOVE = 4 << 20;

    public StudyBundle {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
        streamed = List.copyOf(streamed);
    }

    @JsonCreator
    public StudyBundle(
            @JsonProperty("file_name") String fileName,
            @JsonProperty("text") byte[] text,
            @JsonProperty("files") Map<String, byte[]> files) {
        this(fileName, text, files, List.of());
    }

    /** Reads the files into memory, unless they pass the limit. */
    public static StudyBundle of(InputFile study, Collection<InputFile> files) {
        if (study.size() + files.stream().mapToLong(InputFile::size).sum() > MAX_BYTES) {
            throw study.fault(
                    0,
                    "with its files it passes the limit of " + (MAX_BYTES >> 20)
                            + " MB that the services hold in memory; run it locally, or make them smaller");
        }
        return new StudyBundle(
                study.name(),
                study.bytes(),
                files.stream().collect(Collectors.toMap(InputFile::name, InputFile::bytes)));
    }

    /** Reads only the small files into memory. */
    public static StudyBundle streaming(InputFile study, List<InputFile> files) {
        return of(
                        study,
                        files.stream()
                                .filter(file -> file.size() <= STREAMED_ABOVE)
                                .toList())
                .withStreamed(files.stream()
                        .filter(file -> file.size() > STREAMED_ABOVE)
                        .toList());
    }

    public StudyBundle withStreamed(List<InputFile> large) {
        return new StudyBundle(fileName, text, files, large);
    }

    public InputFile study() {
        return new InputFile(fileName, text);
    }

    /** Every file but the study, whether in memory or streamed. */
    public List<InputFile> allFiles() {
        return Stream.concat(
                        files.entrySet().stream().map(file -> new InputFile(file.getKey(), file.getValue())),
                        streamed.stream())
                .toList();
    }

    /** The last part of a path, whichever way its slashes lean. */
    public static String baseName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
