package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Arrays;
import java.util.List;
import org.ballast.formats.output.Json;

/** Arrays as JSON. */
final class JsonArrays {
    private JsonArrays() {}

    static JsonNode of(double[] values) {
        return Json.array(Arrays.stream(values).boxed().toList(), JsonNodeFactory.instance::numberNode);
    }

    static JsonNode of(double[][] rows) {
        return Json.array(List.of(rows), JsonArrays::of);
    }

    static JsonNode of(double[][][] matrices) {
        return Json.array(List.of(matrices), JsonArrays::of);
    }

    static JsonNode words(List<String> words) {
        return Json.array(words, JsonNodeFactory.instance::textNode);
    }

    static double[] column(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
    }
}
