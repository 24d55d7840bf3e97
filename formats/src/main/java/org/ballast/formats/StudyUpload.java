package org.ballast.formats;

import java.util.ArrayList;
import java.util.List;

/**
 * A study on its way to the services: what fits in memory, and the files that are streamed beside it.
 *
 * @param large each named as in {@link StudyBundle#files}
 */
public record StudyUpload(StudyBundle bundle, List<InputFile> large) {
    /** A file of more bytes than this is streamed. */
    public static final int LARGE = 4 << 20;

    public StudyUpload {
        large = List.copyOf(large);
    }

    public StudyUpload(StudyBundle bundle) {
        this(bundle, List.of());
    }

    public static StudyUpload of(InputFile study, List<InputFile> files) {
        return new StudyUpload(
                StudyBundle.of(
                        study,
                        files.stream().filter(file -> file.size() <= LARGE).toList()),
                files.stream().filter(file -> file.size() > LARGE).toList());
    }

    public InputFile study() {
        return new InputFile(bundle.fileName(), bundle.text());
    }

    /** Every file but the study, whatever its size. */
    public List<InputFile> files() {
        List<InputFile> files = new ArrayList<>();
        bundle.files().forEach((name, bytes) -> files.add(new InputFile(name, bytes)));
        files.addAll(large);
        return files;
    }

    /** All of it in memory, unless it passes {@link StudyBundle#MAX_BYTES}. */
    public StudyBundle whole() {
        return StudyBundle.of(study(), files());
    }
}
