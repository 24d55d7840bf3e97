package org.ballast.engine.numeric;

/**
 * An input to a loop: a row, or one number for every place. The JIT compiler moves the choice out of the loop, so one
 * loop serves both at full speed.
 */
public record Operand(double[] row, double value, boolean uniform) {
    public static final Operand ZERO = new Operand(new double[0], 0, true);

    public static Operand of(double[] row) {
        return new Operand(row, 0, false);
    }

    public static Operand of(double value) {
        return new Operand(ZERO.row, value, true);
    }

    /**
     * A copy for a loop in the calling method to read. The compiler turns the copy into local variables; given the
     * original, it would load the fields in every pass and not vectorise.
     */
    public Operand local() {
        return new Operand(row, value, uniform);
    }

    public double at(int place) {
        return uniform ? value : row[place];
    }
}
