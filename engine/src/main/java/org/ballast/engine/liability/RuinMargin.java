package org.ballast.engine.liability;

import org.ballast.engine.numeric.Workspace;

/** In each scenario, the least surplus at any test of ruin. Unlike ruin itself it moves continuously with the mix. */
public final class RuinMargin {
    /** The margin of a scenario that is never tested. */
    private static final double AMPLE = 1e30;

    private final double[] least;
    private final double[] times;
    private final double[] scales;

    RuinMargin(Workspace rows) {
        least = rows.row(AMPLE);
        times = rows.row(-1);
        scales = rows.row();
    }

    /** Takes in a surplus at a time. The scale, which no strategy may affect, makes the years comparable. */
    public void test(int scenario, int time, double surplus, double scale) {
        if (surplus * scale < least[scenario]) {
            least[scenario] = surplus * scale;
            times[scenario] = time;
            scales[scenario] = scale;
        }
    }

    /** The margin's derivative by the surplus at a time. */
    public double slope(int scenario, int time) {
        return times[scenario] == time ? scales[scenario] : 0;
    }

    public boolean isRuined(int scenario) {
        return least[scenario] < 0;
    }

    double[] least() {
        return least;
    }
}
