package org.ballast.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The directory that holds a server's studies, locked against other servers until it is closed or the process ends. */
record DataDirectory(Path root, FileChannel marker) implements AutoCloseable {
    private static final String FORMAT = "ballast-data 1\n";
    /** What the broker needs to start, and to serve what it holds. */
    private static final int MIN_FREE_MEGABYTES = 16;

    static DataDirectory lock(Path root) throws CannotStartException {
        try {
            Files.createDirectories(root);
            DataDirectory data = new DataDirectory(root, FileChannel.open(root.resolve("format"), CREATE, READ, WRITE));
            try {
                data.lockAndMark();
                data.clearUploads();
                data.requireRoom();
            } catch (CannotStartException | IOException e) {
                data.close();
                throw e;
            }
            return data;
        } catch (IOException e) {
            String reason = e instanceof FileSystemException failure && failure.getReason() != null
                    ? " (" + failure.getReason() + ")"
                    : "";
            throw new CannotStartException(
                    "Cannot write to the data directory " + root + reason + "; name a writable directory with --data.");
        }
    }

    private void lockAndMark() throws IOException, CannotStartException {
        if (marker.tryLock() == null) {
            throw new CannotStartException(
                    "Another server is using the data directory " + root + "; stop it, or name another with --data.");
        }
        // Through the same channel, because closing any other on this file would release the lock.
        String found = new String(Channels.newInputStream(marker).readNBytes(2 * FORMAT.length()), UTF_8);
        if (found.isEmpty()) {
            marker.write(UTF_8.encode(FORMAT));
        } else if (!found.equals(FORMAT)) {
            throw new CannotStartException("The data directory " + root
                    + " is in a format that this version does not read; name another with --data.");
        }
    }

    /** A server that was killed leaves the uploads that it was receiving. */
    private void clearUploads() throws IOException {
        if (Files.isDirectory(uploads())) {
            try (Stream<Path> files = Files.list(uploads())) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private void requireRoom() throws CannotStartException {
        if (isFull()) {
            throw new CannotStartException(fullDiskAdvice());
        }
    }

    boolean isFull() {
        return root.toFile().getUsableSpace() < MIN_FREE_MEGABYTES << 20;
    }

    String fullDiskAdvice() {
        return "The disk that holds " + root + " is full; free some space there, and start the server again.";
    }

    Path broker() {
        return root.resolve("kafka");
    }

    Path uploads() {
        return root.resolve("uploads");
    }

    Path log() {
        return root.resolve("server.log");
    }

    @Override
    public void close() throws IOException {
        marker.close();
    }
}
