package org.ballast.reporter.monitor;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import org.ballast.formats.output.Json;

/** Records as JSON with a format version. A field may be added without a new version. */
final class VersionedJson {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .defaultPropertyInclusion(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null))
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private VersionedJson() {}

    static byte[] write(Record record) {
        ObjectNode fields = JSON.valueToTree(record);
        return Json.write(Json.object().put("format", FORMAT).setAll(fields), false);
    }

    static <T extends Record> T read(byte[] bytes, Class<T> kind) throws IOException {
        JsonNode tree = JSON.readTree(bytes);
        if (tree.path("format").asInt() != FORMAT) {
            throw new IOException("it is not of format " + FORMAT + ", which this reporter reads");
        }
        return JSON.treeToValue(tree, kind);
    }
}
