package org.ballast.reporter.pages;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.PathItem;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;

/** Adds what annotations would bury the routes in: the examples of {@code openapi-examples.json}, and the errors. */
public final class OpenApiExamples implements OASFilter {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String OK = "200";

    /** The schemas whose published names are not those of their classes. */
    private static final Map<String, String> SCHEMA_NAMES =
            Map.of("MonitorRules", "Watch", "InputChange", "Change", "MonitorReading", "Reading", "MonitorRun", "Run");

    private final JsonNode examples;

    public OpenApiExamples() {
        try (InputStream in = requireNonNull(OpenApiExamples.class.getResourceAsStream("openapi-examples.json"))) {
            examples = JSON.readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Schema filterSchema(Schema schema) {
        SCHEMA_NAMES.forEach((type, published) -> {
            if (("#/components/schemas/" + type).equals(schema.getRef())) {
                schema.setRef(published);
            }
        });
        return schema;
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        Map<String, Schema> schemas = new TreeMap<>();
        api.getComponents()
                .getSchemas()
                .forEach((type, schema) -> schemas.put(SCHEMA_NAMES.getOrDefault(type, type), schema));
        api.getComponents().setSchemas(schemas);
        schemas.forEach((name, schema) -> {
            JsonNode example = examples.path("schemas").path(name);
            if (!example.isMissingNode()) {
                schema.addExample(plain(example));
            }
        });
        api.getPaths().getPathItems().forEach(this::addExamples);
    }

    private void addExamples(String path, PathItem item) {
        examples.path("requests")
                .path(path)
                .properties()
                .forEach(byType -> item.getPOST()
                        .getRequestBody()
                        .getContent()
                        .getMediaType(byType.getKey())
                        .setExample(plain(byType.getValue())));
        JsonNode status = examples.path("statuses").path(path);
        if (status.isTextual()) {
            answerWith(item.getPOST().getResponses(), status.asText());
        }
        item.getOperations().values().forEach(this::addProblem);
    }

    /** The scanner takes every answer to be 200. */
    private static void answerWith(APIResponses responses, String status) {
        APIResponse usual = responses.getAPIResponse(OK);
        if (usual != null) {
            responses.removeAPIResponse(OK);
            responses.addAPIResponse(status, usual);
        }
    }

    private void addProblem(Operation operation) {
        Content content = OASFactory.createContent()
                .addMediaType(
                        "application/problem+json",
                        OASFactory.createMediaType().example(plain(examples.path("problem"))));
        APIResponse problem = OASFactory.createAPIResponse()
                .description("An error, as an RFC 9457 problem document")
                .content(content);
        operation.getResponses().addAPIResponse("4XX", problem);
    }

    private static Object plain(JsonNode example) {
        return JSON.convertValue(example, Object.class);
    }
}
