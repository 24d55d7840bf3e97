package org.ballast.formats.scenarios;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.ballast.formats.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** A list of numbers that moves to a temporary file, outside the heap, as it grows. Once closed, any thread may read it. */
final class SpillingBuffer implements AutoCloseable {
    private static final int CHUNK_BITS = 20;
    private static final int CHUNK = 1 << CHUNK_BITS;

    private final String name;
    private final List<DoubleBuffer> chunks = new ArrayList<>();
    private ByteBuffer filling = buffer(1024);
    private @Nullable FileChannel file;

    /** The name is that of the file being read, for a message. */
    SpillingBuffer(String name) {
        this.name = name;
    }

    private static ByteBuffer buffer(int numbers) {
        return ByteBuffer.allocate(Double.BYTES * numbers).order(ByteOrder.nativeOrder());
    }

    void add(double value) {
        if (!filling.hasRemaining()) {
            if (filling.capacity() < Double.BYTES * CHUNK) {
                filling = buffer(2 * filling.capacity() / Double.BYTES).put(filling.flip());
            } else {
                spill();
            }
        }
        filling.putDouble(value);
    }

    private void spill() {
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("ballast", ".scenarios"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            long start = file.position();
            filling.flip();
            while (filling.hasRemaining()) {
                file.write(filling);
            }
            chunks.add(file.map(FileChannel.MapMode.READ_ONLY, start, filling.capacity())
                    .order(ByteOrder.nativeOrder())
                    .asDoubleBuffer());
            filling.clear();
        } catch (IOException e) {
            throw new InvalidInputException(
                    name,
                    0,
                    "there is no room to unpack it (" + e.getMessage()
                            + "); free some, or set JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
        }
    }

    double get(long index) {
        return chunks.get((int) (index >>> CHUNK_BITS)).get((int) index & (CHUNK - 1));
    }

    /** What has been mapped outlives the channel, and goes with this object. */
    @Override
    public void close() {
        chunks.add(filling.flip().asDoubleBuffer());
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
