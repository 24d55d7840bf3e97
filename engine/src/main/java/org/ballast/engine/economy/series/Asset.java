package org.ballast.engine.economy.series;

import java.util.List;
import java.util.OptionalDouble;
import org.ballast.engine.numeric.VectorOps;

/** An investment whose return follows from an economy's series: Service and Sun (2004), section 3.3.2. */
public sealed interface Asset {
    /** The names of the series that it is built from. */
    List<String> needs();

    /** Its yield at a time. */
    double[] yields(SeriesRows series, int t);

    /** One plus its return over the step that ends at a time. */
    double[] growth(SeriesRows series, int t);

    /** Bills held for a step, which earn the rate at its start. */
    record Cash(String shortRate) implements Asset {
        @Override
        public List<String> needs() {
            return List.of(shortRate);
        }

        @Override
        public double[] yields(SeriesRows series, int t) {
            return series.get(shortRate, t);
        }

        @Override
        public double[] growth(SeriesRows series, int t) {
            return SeriesRows.accumulate(series.get(shortRate, t - 1), series.step());
        }
    }

    /** Shares, whose return is the change in price plus the step's share of the dividend yield. */
    record Equities(String shareReturn, String dividendYield) implements Asset {
        @Override
        public List<String> needs() {
            return List.of(shareReturn, dividendYield);
        }

        @Override
        public double[] yields(SeriesRows series, int t) {
            double[] yields = series.get(dividendYield, t).clone();
            VectorOps.excess(yields, 1, yields, 0);
            return yields;
        }

        @Override
        public double[] growth(SeriesRows series, int t) {
            double[] growth = SeriesRows.exp(series.get(shareReturn, t));
            VectorOps.add(growth, series.step(), yields(series, t));
            return growth;
        }
    }

    /**
     * A bond priced on the straight line from the short rate, at three months, to the long rate, and flat beyond them.
     *
     * @param longTerm the term in years that the long rate is for
     */
    record FixedInterest(Bond bond, String shortRate, String longRate, double longTerm) implements Asset {
        private static final double SHORT_TERM = 0.25;

        @Override
        public List<String> needs() {
            return List.of(shortRate, longRate);
        }

        @Override
        public double[] yields(SeriesRows series, int t) {
            return curve(series, t, bond.termAt(t * series.step()));
        }

        @Override
        public double[] growth(SeriesRows series, int t) {
            double term = bond.termAt((t - 1) * series.step());
            return bond.growth(term, series.step(), yields(series, t - 1), curve(series, t, term - series.step()));
        }

        private double[] curve(SeriesRows series, int t, double term) {
            double weight = Math.min(Math.max((term - SHORT_TERM) / (longTerm - SHORT_TERM), 0), 1);
            double[] yields = series.constant(0);
            VectorOps.combine(yields, 1 - weight, series.get(shortRate, t), weight, series.get(longRate, t));
            return yields;
        }
    }

    /**
     * A bond whose payments rise with prices, on a flat curve of real yields.
     *
     * @param fixedYield a real yield that never moves, for an economy with no series of them
     */
    record IndexLinked(Bond bond, String realYield, OptionalDouble fixedYield) implements Asset {
        @Override
        public List<String> needs() {
            return fixedYield.isPresent() ? List.of(Variable.INFLATION) : List.of(Variable.INFLATION, realYield);
        }

        @Override
        public double[] yields(SeriesRows series, int t) {
            return fixedYield.isPresent() ? series.constant(fixedYield.getAsDouble()) : series.get(realYield, t);
        }

        @Override
        public double[] growth(SeriesRows series, int t) {
            double term = bond.termAt((t - 1) * series.step());
            double[] growth = bond.growth(term, series.step(), yields(series, t - 1), yields(series, t));
            VectorOps.multiply(growth, growth, SeriesRows.exp(series.get(Variable.INFLATION, t)));
            return growth;
        }
    }
}
