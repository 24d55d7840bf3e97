package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.ballast.engine.Words;

/**
 * A picture with two numerical axes.
 *
 * @param note what the reader needs to know to read it
 */
public record Chart(String title, String note, Axis x, Axis y, List<Series> series) {
    /** How an axis writes its numbers. */
    public enum Unit {
        AMOUNT,
        PERCENT,
        /** With no thousands separator. */
        YEAR
    }

    /** How a series is drawn. */
    public enum Mark {
        LINE,
        DOTS,
        BARS,
        /** The area between two values. */
        BAND
    }

    /** The label says what is measured, and in what. */
    public record Axis(String label, Unit unit) {}

    /** Each point is x and y, or for a band x, low and high. Series that share a name share a colour. */
    public record Series(String name, Mark mark, List<double[]> points) {}

    JsonNode json() {
        ObjectNode json = Json.object();
        json.putObject("x").put("label", x.label()).put("unit", Words.key(x.unit()));
        json.putObject("y").put("label", y.label()).put("unit", Words.key(y.unit()));
        return json.set(
                "series",
                Json.array(
                        series,
                        each -> Json.object()
                                .put("name", each.name())
                                .put("mark", Words.key(each.mark()))
                                .set(
                                        "points",
                                        Json.array(
                                                each.points(),
                                                point -> Json.array(
                                                        Arrays.stream(point)
                                                                .boxed()
                                                                .toList(),
                                                        JsonNodeFactory.instance::numberNode)))));
    }
}
