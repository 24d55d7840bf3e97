package org.ballast.messaging;

import java.util.List;
import org.ballast.formats.StudyBundle;

/** Large content that is kept as long as its study, and is read only by its position. */
public sealed interface StoredDocument extends StudyMessage {
    /** The study as it was submitted, with its tables. */
    record Source(String study, StudyBundle bundle, List<LargeFile> large) implements StoredDocument {}

    /** A table that is too large for a source, with the positions of its pieces in order. */
    record LargeFile(String name, long size, List<LogPosition> pieces) {}

    record Piece(String study, byte[] content) implements StoredDocument {}

    /** One of the files that a study ends with. */
    record Output(String study, byte[] content) implements StoredDocument {}
}
