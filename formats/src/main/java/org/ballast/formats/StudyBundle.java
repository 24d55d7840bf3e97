package org.ballast.formats;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A study with the tables that it names, so that it can be read anywhere without opening a path.
 *
 * @param fileName what to call the study in messages
 * @param files by the path that the study gives, or by its last part alone
 */
public record StudyBundle(String fileName, byte[] text, Map<String, byte[]> files) {
    /** The limit on a study and its files together. */
    public static final int MAX_BYTES = 256 << 20;

    public StudyBundle {
        files = Collections.unmodifiableMap(new TreeMap<>(files));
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

    /** The last part of a path, whichever way its slashes lean. */
    public static String baseName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
