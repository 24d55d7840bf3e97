package org.ballast.reporter.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;

/**
 * The id of a study that came with an idempotency key: half from the key, and half from the content.
 *
 * <p>So reporters agree on it without a lock, and whatever is written under one id is the same study.
 */
record IdempotentStudyId(UUID id) {
    static IdempotentStudyId of(String key, StudyBundle bundle) {
        List<byte[]> content = new ArrayList<>(List.of(bundle.text()));
        bundle.allFiles().stream()
                .sorted(Comparator.comparing(InputFile::name))
                .flatMap(file -> Stream.of(file.name(), file.digest()))
                .forEach(piece -> content.add(piece.getBytes(UTF_8)));
        return new IdempotentStudyId(new UUID(digest(List.of(key.getBytes(UTF_8))), digest(content)));
    }

    boolean sharesKeyWith(String study) {
        return UUID.fromString(study).getMostSignificantBits() == id.getMostSignificantBits();
    }

    private static long digest(List<byte[]> pieces) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (byte[] piece : pieces) {
                digest.update(
                        ByteBuffer.allocate(Integer.BYTES).putInt(piece.length).array());
                digest.update(piece);
            }
            return ByteBuffer.wrap(digest.digest()).getLong();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
