package org.ballast.messaging;

import java.util.List;
import org.ballast.formats.StudyBundle;

/** Something bulky that is kept as long as its study, and is read only by its place. */
public sealed interface Document extends StudyMessage {
    /** The study as it was submitted, with its tables. */
    record Source(String study, StudyBundle bundle, List<LargeFile> large) implements Document {}

    /** A table that is too large for a source, with the places of its pieces in order. */
    record LargeFile(String name, long size, List<Place> pieces) {}

    record Piece(String study, byte[] content) implements Document {}

    /** One of the files that a study ends with. */
    record Output(String study, byte[] content) implements Document {}
}
