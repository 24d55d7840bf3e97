package org.ballast.formats.output.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.Json;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordJsonTest {
    private record Part(Estimate meanTerm, Terms terms) {}

    private record Whole(
            @Inline JsonNode label,
            int count,
            @Inline Optional<Part> part,
            @Inline Map<String, Estimate> figures,
            Map<String, Estimate> byName,
            @OmitEmpty List<Long> indices,
            Optional<Double> bound,
            @Nullable Part fresh) {}

    private record Matrix(double[][] rows) {}

    private static JsonNode json(String text) {
        return Json.read(text.replace('\'', '"').getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'count':0,'fresh':null}",
                "{'name':'a','risk':0.5,'count':2,'mean_term':1.5,'mean_term_se':null,'terms':'real',"
                        + "'sheet':{'capital':{'total':3.0,'total_se':0.25},'level':null,'level_se':null},"
                        + "'by_name':{'a.b':1.0},'by_name_se':{'a.b':0.5},'indices':[4],'bound':1.0E-7,"
                        + "'fresh':{'mean_term':2.0,'mean_term_se':0.0,'terms':'nominal'}}"
            })
    void whatIsReadIsWrittenBackTheSame(String text) {
        byte[] written = Json.write(RecordJson.write(RecordJson.read(json(text), Whole.class)), false);
        assertThat(new String(written, UTF_8).strip()).isEqualTo(text.replace('\'', '"'));
    }

    @Test
    void keysThatNoComponentNamesAreEstimatesByPathOrElseATree() {
        Whole whole = RecordJson.read(
                json("{'name':'a','count':1,'mean_term':1,'mean_term_se':2,'terms':'real','x':{'y':3,'y_se':4}}"),
                Whole.class);
        assertThat(whole.label()).isEqualTo(json("{'name':'a'}"));
        assertThat(whole.part()).contains(new Part(new Estimate(1, 2), Terms.REAL));
        assertThat(whole.figures()).isEqualTo(Map.of("x.y", new Estimate(3, 4)));
        assertThat(RecordJson.numbers(whole)).containsEntry("x.y_se", 4.0).doesNotContainKey("name");
    }

    @Test
    void aNumberThatDoesNotExistIsNullAndReadsAsNaN() {
        byte[] written = Json.write(RecordJson.write(new Matrix(new double[][] {{1, Double.NaN}, {}})), false);
        assertThat(new String(written, UTF_8)).isEqualTo("{\"rows\":[[1.0,null],[]]}\n");
        assertThat(RecordJson.read(Json.read(written), Matrix.class).rows()[0]).containsExactly(1, Double.NaN);
    }
}
