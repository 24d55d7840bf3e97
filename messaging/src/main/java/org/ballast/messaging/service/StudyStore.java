package org.ballast.messaging.service;

import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.StoredDocument;
import org.ballast.messaging.log.BrokerUnavailableException;
import org.ballast.messaging.log.LogReader;
import org.ballast.messaging.log.MessagePublisher;

/** Keeps submitted studies in the log. A large file is stored in pieces, and only one is in memory at a time. */
@Singleton
public final class StudyStore {
    private final MessagePublisher publisher;
    private final LogReader log;

    StudyStore(MessagePublisher publisher, LogReader log) {
        this.publisher = publisher;
        this.log = log;
    }

    /** Returns the position of its {@link StoredDocument.Source}. */
    public LogPosition store(String study, StudyBundle bundle) {
        List<StoredDocument.LargeFile> large = bundle.streamed().stream()
                .map(file -> new StoredDocument.LargeFile(file.name(), file.size(), storePieces(study, file)))
                .toList();
        return publisher.send(new StoredDocument.Source(study, bundle, large));
    }

    private List<LogPosition> storePieces(String study, InputFile file) {
        List<LogPosition> pieces = new ArrayList<>();
        try (InputStream in = file.open()) {
            for (long left = file.size(); left > 0; left -= StudyBundle.STREAMED_ABOVE) {
                pieces.add(publisher.send(new StoredDocument.Piece(study, in.readNBytes(StudyBundle.STREAMED_ABOVE))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pieces;
    }

    /** Reads a stored study. An outage is reported as one, even if a table's reader took it for a fault of the file. */
    LoadedStudy load(LogPosition position) {
        List<BrokerUnavailableException> outages = new CopyOnWriteArrayList<>();
        try {
            return StudyReader.read(read(position, piece -> {
                try {
                    return document(piece, StoredDocument.Piece.class).content();
                } catch (BrokerUnavailableException e) {
                    outages.add(e);
                    throw e;
                }
            }));
        } catch (RuntimeException e) {
            throw outages.isEmpty() ? e : outages.get(0);
        }
    }

    private StudyBundle read(LogPosition position, Function<LogPosition, byte[]> fetch) {
        StoredDocument.Source source = document(position, StoredDocument.Source.class);
        List<InputFile> large = new ArrayList<>();
        try {
            for (StoredDocument.LargeFile file : source.large()) {
                large.add(InputFile.streamed(file.name(), file.size(), () -> join(file.pieces(), fetch)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return source.bundle().withStreamed(large);
    }

    private static InputStream join(List<LogPosition> pieces, Function<LogPosition, byte[]> fetch) {
        Iterator<LogPosition> next = pieces.iterator();
        // SequenceInputStream would fetch every remaining piece, just to close it.
        return new InputStream() {
            private ByteArrayInputStream piece = new ByteArrayInputStream(new byte[0]);

            private ByteArrayInputStream current() {
                if (piece.available() == 0 && next.hasNext()) {
                    piece = new ByteArrayInputStream(fetch.apply(next.next()));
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

    private <D extends StoredDocument> D document(LogPosition position, Class<D> kind) {
        return log.read(position, kind)
                .orElseThrow(() -> new IllegalStateException("the log no longer holds the study"));
    }

    /** Where the pieces of a source's large files are. */
    public List<LogPosition> pieces(LogPosition source) {
        return log.read(source, StoredDocument.Source.class).stream()
                .flatMap(found -> found.large().stream())
                .flatMap(file -> file.pieces().stream())
                .toList();
    }

    /** The pieces go first, so that a failed attempt can be repeated. */
    public void erase(LogPosition source) {
        pieces(source).forEach(publisher::erase);
        publisher.erase(source);
    }
}
