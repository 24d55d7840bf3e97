package org.ballast.formats.scenarios;

import org.ballast.engine.Words;
import org.ballast.formats.Fault;

/**
 * One series as a file gives it, by scenario and by the file's own step.
 *
 * @param source its column or file, for messages
 */
public record FileSeries(String source, Kind kind, Values values) {
    /** What the figures are. */
    public enum Kind {
        /** A level, from time 0: an index, or accumulation factors. */
        INDEX,
        /** The return over the step just ended, from time 1. */
        RETURN,
        YIELD
    }

    /** The figures. */
    @FunctionalInterface
    public interface Values {
        double at(int scenario, int time);
    }

    /** What 1 at one time grows to by another. */
    double growth(int scenario, int from, int to) {
        if (kind == Kind.INDEX) {
            return values.at(scenario, to) / values.at(scenario, from);
        }
        double growth = 1;
        for (int time = from + 1; time <= to; time++) {
            growth *= 1 + values.at(scenario, time);
        }
        return growth;
    }

    /** Whether a figure cannot be of this kind. NaN, which stands for a cell already refused, can. */
    static boolean isImpossible(Kind kind, double value) {
        return kind == Kind.INDEX
                ? value <= 0
                : kind == Kind.YIELD ? value < -0.5 || value > 1 : value < -1 || value > 100;
    }

    /** Why not. */
    static String problem(Kind kind, String cell, double value) {
        return Fault.quote(cell)
                + (kind == Kind.INDEX
                        ? " cannot be an index or an accumulation factor; give one above 0, or read it as a return"
                        : " would be " + Words.percent(value) + ". Is it a percentage? Write 5% or 0.05, not 5");
    }
}
