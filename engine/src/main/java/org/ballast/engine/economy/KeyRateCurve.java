package org.ballast.engine.economy;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ballast.engine.Require;
import org.ballast.engine.numeric.VectorOps;

/**
 * A curve of which a block holds ln P(t, T) at a few key terms. As in {@link org.ballast.engine.curve.YieldCurve}, that is
 * linear in T from zero and between them, and keeps its last slope after them.
 */
public final class KeyRateCurve implements CurveModel {
    private final double[] terms;
    private final int firstRow;

    /**
     * @param terms in years, rising from above zero
     * @param firstRow the block's series that holds the first term; the others follow it
     */
    public KeyRateCurve(double[] terms, int firstRow) {
        Require.that(terms.length > 0, "a curve needs a term");
        for (int i = 0; i < terms.length; i++) {
            Require.that(terms[i] > (i == 0 ? 0 : terms[i - 1]), "a curve's terms must rise from above zero");
        }
        this.terms = terms.clone();
        this.firstRow = firstRow;
    }

    /** The whole terms at or around the key terms, from which the same curve follows. */
    public IntStream wholeTerms() {
        return Arrays.stream(terms)
                .flatMap(term -> DoubleStream.of(Math.floor(term), Math.ceil(term)))
                .mapToInt(term -> (int) term)
                .filter(term -> term > 0)
                .distinct();
    }

    @Override
    public void logDiscount(double[] out, ScenarioBlock block, int time, int term) {
        if (term < 0) {
            throw new IllegalArgumentException("a curve's term cannot be " + term);
        }
        int found = Arrays.binarySearch(terms, term);
        int right = found >= 0 ? found : Math.min(-found - 1, terms.length - 1);
        double[][] rows = block.values()[time];
        if (right == 0) {
            VectorOps.affine(out, term / terms[0], rows[firstRow], 0);
        } else {
            double share = (term - terms[right - 1]) / (terms[right] - terms[right - 1]);
            VectorOps.combine(out, 1 - share, rows[firstRow + right - 1], share, rows[firstRow + right]);
        }
    }
}
