package org.ballast.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** The contents of a file, in memory or on disk, and what to call it in messages. */
public final class InputFile {
    /** Gives the bytes from their start, each time. */
    public interface Contents {
        InputStream open() throws IOException;
    }

    private final String name;
    private final long size;
    private final Contents contents;
    private final byte[] start;

    public InputFile(String name, byte[] bytes) {
        this(name, bytes.length, () -> new ByteArrayInputStream(bytes), bytes);
    }

    private InputFile(String name, long size, Contents contents, byte[] start) {
        this.name = name;
        this.size = size;
        this.contents = contents;
        this.start = start;
    }

    public static InputFile onDisk(String name, Path path) throws IOException {
        return streamed(name, Files.size(path), () -> new BufferedInputStream(Files.newInputStream(path), 1 << 16));
    }

    /** A file that is read afresh each time, and so need not fit in memory. */
    public static InputFile streamed(String name, long size, Contents contents) throws IOException {
        try (InputStream in = contents.open()) {
            return new InputFile(name, size, contents, in.readNBytes(1024));
        }
    }

    public InputFile named(String other) {
        return new InputFile(other, size, contents, start);
    }

    public InputStream open() {
        try {
            return contents.open();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public String name() {
        return name;
    }

    public long size() {
        return size;
    }

    /** The whole of it, for a reader that cannot take it as a stream. */
    public byte[] bytes() {
        if (size > StudyBundle.MAX_BYTES) {
            throw fault(
                    0,
                    "it is larger than the limit of " + (StudyBundle.MAX_BYTES >> 20)
                            + " MB, which only a study's CSV files may pass; make it smaller");
        }
        if (start.length == size) {
            return start;
        }
        try (InputStream in = contents.open()) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The encoding that the file marks; else UTF-16 if it looks so; else UTF-8 if it is valid; else Windows-1252. */
    public Charset charset() {
        if (startsWith(0xFF, 0xFE) || (start.length > 3 && start[0] != 0 && start[1] == 0 && start[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(0xFE, 0xFF) || (start.length > 3 && start[0] == 0 && start[1] != 0 && start[2] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        try (Reader strict = new InputStreamReader(contents.open(), UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252");
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Whether it is in a code page, which no file declares, so that letters beyond ASCII may be misread. */
    public boolean isInCodePage() {
        return !charset().name().startsWith("UTF");
    }

    /** Its characters, after any byte-order mark. */
    public Reader reader(Charset charset) throws IOException {
        InputStream in = contents.open();
        in.skipNBytes(startsWith(0xEF, 0xBB, 0xBF) ? 3 : startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF) ? 2 : 0);
        return new InputStreamReader(in, charset);
    }

    public String text() {
        byte[] bytes = bytes();
        // A stray byte makes the charset Windows-1252, which would read a UTF-8 mark as three letters.
        int mark = startsWith(0xEF, 0xBB, 0xBF) ? 3 : 0;
        String text = new String(bytes, mark, bytes.length - mark, charset());
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public boolean startsWith(int... signature) {
        return start.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> (start[i] & 0xFF) == signature[i]);
    }

    /** The SHA-256 of the bytes, in hexadecimal. */
    public String digest() {
        try (DigestInputStream in = new DigestInputStream(contents.open(), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException e) {
            throw unreadable(e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    public InvalidInputException fault(int line, String message) {
        return new InvalidInputException(name, line, message);
    }

    private InvalidInputException unreadable(IOException cause) {
        return fault(0, "it could not be read to its end (" + cause.getMessage() + "); check the file and its disk");
    }
}
