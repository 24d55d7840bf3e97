package org.ballast.formats;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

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

    /** The last part of a path, whichever way its slashes lean. */
    public static String baseName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
