package org.ballast.messaging.service;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.messaging.Document;
import org.ballast.messaging.Place;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.Outbox;

/** Keeps submitted studies in the log. A large file lies there in pieces, and only one is in memory at a time. */
@Singleton
public final class Uploaded {
    private final Outbox outbox;
    private final LogReader log;

    Uploaded(Outbox outbox, LogReader log) {
        this.outbox = outbox;
        this.log = log;
    }

    /** Returns the place of its {@link Document.Source}. */
    public Place store(String study, StudyBundle bundle) {
        List<Document.LargeFile> large = bundle.streamed().stream()
                .map(file -> new Document.LargeFile(file.name(), file.size(), storePieces(study, file)))
                .toList();
        return outbox.send(new Document.Source(study, bundle, large));
    }

    private List<Place> storePieces(String study, InputFile file) {
        List<Place> pieces = new ArrayList<>();
        try (InputStream in = file.open()) {
            for (long left = file.size(); left > 0; left -= StudyBundle.STREAMED_ABOVE) {
                pieces.add(outbox.send(new Document.Piece(study, in.readNBytes(StudyBundle.STREAMED_ABOVE))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pieces;
    }

    StudyBundle read(Place place) {
        Document.Source source = document(place, Document.Source.class);
        List<InputFile> large = new ArrayList<>();
        try {
            for (Document.LargeFile file : source.large()) {
                large.add(InputFile.streamed(file.name(), file.size(), () -> join(file.pieces())));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return source.bundle().withStreamed(large);
    }

    private InputStream join(List<Place> pieces) {
        Iterator<Place> next = pieces.iterator();
        // SequenceInputStream would fetch every remaining piece, just to close it.
        return new InputStream() {
            private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);

            private ByteArrayInputStream current() {
                if (piece.available() == 0 && next.hasNext()) {
                    piece = new ByteArrayInputStream(
                            document(next.next(), Document.Piece.class).content());
                }
                return piece;
            }

            @Override
            public int read() {
                return current().read();
            }

            @Override
            public int read(byte[] into, int from, int most) {
                return most == 0 ? 0 : current().read(into, from, most);
            }
        };
    }

    private <D extends Document> D document(Place place, Class<D> kind) {
        return log.read(place, kind).orElseThrow(() -> new IllegalStateException("the log no longer holds the study"));
    }

    /** The pieces go first, so that a failed attempt can be repeated. */
    public void erase(Place place) {
        log.read(place, Document.Source.class).stream()
                .flatMap(source -> source.large().stream())
                .flatMap(file -> file.pieces().stream())
                .forEach(outbox::erase);
        outbox.erase(place);
    }
}
