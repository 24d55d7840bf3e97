package org.ballast.formats.output.exhibit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ballast.engine.Quantity;

/** A picture with two numerical axes. */
public record Chart(String title, String note, Axis x, Axis y, List<Series> series) implements Picture {
    /** How an axis writes its numbers. */
    public enum Unit {
        AMOUNT,
        PERCENT,
        /** With no thousands separator. */
        YEAR;

        public static Unit of(Quantity.Unit unit) {
            return unit == Quantity.Unit.RATE || unit == Quantity.Unit.PROBABILITY ? PERCENT : AMOUNT;
        }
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

    /** The label says what is measured, and in what unless that is {@link Money}. */
    public record Axis(String label, Unit unit, boolean isMoney) {
        public static final Axis YEARS_FROM_NOW = new Axis("Years from now", Unit.YEAR);
        public static final Axis RUIN = new Axis("Probability of ruin", Unit.PERCENT);
        public static final Axis ANNUALISED_RETURN = new Axis("Mean annualised return", Unit.PERCENT);

        public Axis(String label, Unit unit) {
            this(label, unit, false);
        }

        public static Axis of(String label, Quantity.Unit unit) {
            return unit == Quantity.Unit.AMOUNT
                    ? money(label)
                    : new Axis(label + (unit == Quantity.Unit.YEARS ? " (years)" : ""), Unit.of(unit));
        }

        public static Axis money(String label) {
            return new Axis(label, Unit.AMOUNT, true);
        }
    }

    /** Each point is x and y, or for a band x, low and high. Series that share a name share a colour. */
    public record Series(String name, Mark mark, List<double[]> points) {
        /** A point for each item. */
        @SafeVarargs
        public static <T> Series of(String name, Mark mark, List<T> items, ToDoubleFunction<T>... coordinates) {
            List<double[]> points = new ArrayList<>();
            for (T item : items) {
                double[] point = new double[coordinates.length];
                Arrays.setAll(point, k -> coordinates[k].applyAsDouble(item));
                points.add(point);
            }
            return new Series(name, mark, points);
        }
    }
}
