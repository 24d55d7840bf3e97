package org.ballast.formats.output.exhibit;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** A picture with two numerical axes. */
public record Chart(String title, String note, Axis x, Axis y, List<Series> series) implements Picture {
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
        /** A line that stays level until the next point. */
        STEPS,
        DOTS,
        BARS,
        /** The area between two values. */
        BAND
    }

    /** The label says what is measured, and in what. */
    public record Axis(String label, Unit unit) {
        public static final Axis YEARS_FROM_NOW = new Axis("Years from now", Unit.YEAR);
        public static final Axis RUIN = new Axis("Probability of ruin", Unit.PERCENT);

        /** A study names no currency. */
        public static Axis money(String label) {
            return new Axis(label + " (money)", Unit.AMOUNT);
        }
    }

    /** Each point is x and y, or for a band x, low and high. Series that share a name share a colour. */
    public record Series(String name, Mark mark, List<double[]> points) {
        /** A point for each entry, from the values under some of its keys. */
        public static Series of(String name, Mark mark, Iterable<JsonNode> entries, String... keys) {
            List<double[]> points = new ArrayList<>();
            for (JsonNode entry : entries) {
                double[] point = new double[keys.length];
                for (int k = 0; k < keys.length; k++) {
                    point[k] = CellFormats.number(entry, keys[k]);
                }
                points.add(point);
            }
            return new Series(name, mark, points);
        }
    }
}
