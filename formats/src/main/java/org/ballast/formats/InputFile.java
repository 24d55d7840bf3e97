package org.ballast.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** The contents of a file, and what to call it in messages. */
public record InputFile(String name, byte[] bytes) {
    /** The encoding that the file marks; else UTF-16 if it looks so; else UTF-8 if it is valid; else Windows-1252. */
    public Charset charset() {
        if (startsWith(0xFF, 0xFE) || (bytes.length > 3 && bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(0xFE, 0xFF) || (bytes.length > 3 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        try (Reader strict = new InputStreamReader(new ByteArrayInputStream(bytes), UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (IOException e) {
            return Charset.forName("windows-1252");
        }
    }

    /** Its characters, after any byte-order mark. */
    public Reader reader(Charset charset) {
        int mark = startsWith(0xEF, 0xBB, 0xBF) ? 3 : startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF) ? 2 : 0;
        return new InputStreamReader(new ByteArrayInputStream(bytes, mark, bytes.length - mark), charset);
    }

    public String text() {
        String text = new String(bytes, charset());
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    public boolean startsWith(int... signature) {
        return bytes.length >= signature.length
                && IntStream.range(0, signature.length).allMatch(i -> (bytes[i] & 0xFF) == signature[i]);
    }

    /** The SHA-256 of the bytes, in hexadecimal. */
    public String digest() {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    public InvalidInputException fault(int line, String message) {
        return new InvalidInputException(name, line, message);
    }
}
