package org.ballast.messaging.log;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.ballast.messaging.StudyMessage;

/** Messages as CBOR, which keeps every bit of a double. A field may be added without a new format version. */
final class MessageCodec {
    private static final ObjectMapper CBOR = CBORMapper.builder()
            .addModule(new JavaTimeModule())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            // This refuses a missing field too, unless it is marked as one that may be absent.
            .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL))
            .build();

    private MessageCodec() {}

    static byte[] encode(StudyMessage message) {
        try {
            return CBOR.writeValueAsBytes(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static StudyMessage decode(byte[] bytes, Class<?> kind) {
        String errorMessage = "its value is not a valid " + kind.getSimpleName();
        try {
            if (CBOR.readValue(bytes, kind) instanceof StudyMessage message) {
                return message;
            }
            throw new UnreadableMessageException(errorMessage);
        } catch (IOException e) {
            throw new UnreadableMessageException(errorMessage, e);
        }
    }
}
