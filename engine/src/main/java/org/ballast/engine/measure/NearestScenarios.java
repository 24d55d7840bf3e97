package org.ballast.engine.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.ballast.engine.numeric.VectorOps;

/** The few scenarios nearest to a binned quantile, with their gradients. They tell just where the true quantile lies. */
final class NearestScenarios implements Summary {
    /** Binning misplaces a quantile by about the root of a bin's count, so these serve for some millions of scenarios. */
    private static final int KEPT = 48;

    private final int parameters;

    /** Each is a distance from the quantile and then its gradient. The nearest come first, and the earlier of equals. */
    private final List<double[]> kept = new ArrayList<>();

    NearestScenarios(int parameters) {
        this.parameters = parameters;
    }

    void add(double[] distances, double[][] derivatives) {
        for (int s = 0; s < distances.length; s++) {
            if (isNear(distances[s])) {
                double[] scenario = new double[1 + parameters];
                scenario[0] = distances[s];
                for (int p = 0; p < parameters; p++) {
                    scenario[1 + p] = derivatives[p][s];
                }
                keep(scenario);
            }
        }
    }

    private boolean isNear(double distance) {
        return kept.size() < KEPT || Math.abs(distance) < Math.abs(kept.get(KEPT - 1)[0]);
    }

    private void keep(double[] scenario) {
        int place = kept.size();
        while (place > 0 && Math.abs(scenario[0]) < Math.abs(kept.get(place - 1)[0])) {
            place--;
        }
        kept.add(place, scenario);
        if (kept.size() > KEPT) {
            kept.remove(KEPT);
        }
    }

    /**
     * What the tail's total distance and gradient gain from so many more scenarios, or fewer if that is negative. Should
     * those kept run out, the last stands for the rest.
     */
    double[] correction(double missing) {
        List<double[]> side = kept.stream()
                .filter(scenario -> (scenario[0] < 0) == (missing < 0))
                .toList();
        double[] total = new double[1 + parameters];
        for (int i = 0; i < side.size() && i < Math.abs(missing); i++) {
            double left = Math.abs(missing) - i;
            VectorOps.add(total, Math.signum(missing) * (i == side.size() - 1 ? left : Math.min(left, 1)), side.get(i));
        }
        return total;
    }

    @Override
    public void write(DoubleConsumer out) {
        out.accept(kept.size());
        for (double[] scenario : kept) {
            for (double value : scenario) {
                out.accept(value);
            }
        }
    }

    @Override
    public void absorb(DoubleSupplier in) {
        for (int left = (int) in.getAsDouble(); left > 0; left--) {
            double[] scenario = new double[1 + parameters];
            Arrays.setAll(scenario, i -> in.getAsDouble());
            keep(scenario);
        }
    }
}
