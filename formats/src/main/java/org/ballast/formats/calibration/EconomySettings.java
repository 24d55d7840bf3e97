package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.Words;
import org.ballast.engine.calibration.CarterFit;
import org.ballast.engine.calibration.Fit;
import org.ballast.engine.calibration.MarketFit;
import org.ballast.engine.calibration.Model;
import org.ballast.engine.calibration.RandomWalkFit;
import org.ballast.engine.calibration.SwitchingVarFit;
import org.ballast.engine.calibration.VarFit;
import org.ballast.engine.calibration.WilkieFit;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkieParameter;
import org.ballast.engine.economy.WilkieStart;
import org.ballast.engine.economy.series.Autoregression;
import org.ballast.engine.economy.series.Carter;
import org.ballast.engine.economy.series.CarterEquation;
import org.ballast.engine.economy.series.SwitchingVar;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.history.History;
import org.ballast.formats.history.Step;
import org.ballast.formats.output.json.Inline;
import org.ballast.formats.output.json.RecordJson;

/** A fit as the settings of a study's {@code economy}. */
final class EconomySettings {
    private record WilkieSettings(String model, Map<String, Double> parameters, Map<String, Double> start) {}

    private record CarterSettings(
            String model,
            Step step,
            Map<String, Map<String, Double>> parameters,
            Map<String, double[]> start,
            Map<String, double[]> startShocks) {}

    private record SeriesSettings(
            String model,
            Step step,
            List<String> series,
            List<String> logged,
            @Inline Record process,
            Map<String, double[]> start) {}

    private record RandomWalkSettings(
            Map<String, Double> mean, @Inline Shocks shocks) {}

    private record Equations(
            double[] intercept,
            double[][][] coefficients,
            @Inline Shocks shocks) {}

    private record SwitchingSettings(List<Equations> regimes, double[][] transition, double[] startRegime) {}

    private record Shocks(double[] sd, double[][] correlations) {}

    private EconomySettings() {}

    static JsonNode of(CalibrationOutcome calibrated) {
        return RecordJson.write(settings(calibrated));
    }

    /** {@code economy.yaml}. */
    static byte[] file(CalibrationOutcome calibrated) {
        History history = calibrated.history();
        return SettingsFile.write(
                "# Fitted by 'ballast calibrate' to " + history.label(0) + " to " + history.label(history.length() - 1)
                        + ", and starting from the end of that history.\n"
                        + "# A study uses it with  economy: {include: " + Calibration.ECONOMY + "}\n",
                of(calibrated));
    }

    private static Record settings(CalibrationOutcome calibrated) {
        Fit fit = calibrated.fit();
        if (fit instanceof WilkieFit wilkie) {
            return wilkie(calibrated.model().name(), wilkie.economy());
        } else if (fit instanceof MarketFit market) {
            return MarketCalibration.settings(
                    (Model.Market) calibrated.model(), market.economy().parameters());
        } else if (fit instanceof CarterFit carter) {
            return carter(calibrated, carter.process());
        } else if (fit instanceof RandomWalkFit walk) {
            return series(calibrated, walk.process(), randomWalk(walk));
        } else if (fit instanceof VarFit single) {
            return series(
                    calibrated,
                    single.process(),
                    equations(single.process().regimes().get(0)));
        }
        SwitchingVar process = ((SwitchingVarFit) fit).process();
        List<Equations> regimes =
                process.regimes().stream().map(EconomySettings::equations).toList();
        return series(calibrated, process, new SwitchingSettings(regimes, process.transition(), process.today()));
    }

    private static WilkieSettings wilkie(String model, Wilkie economy) {
        WilkieSettings settings = new WilkieSettings(model, new LinkedHashMap<>(), new LinkedHashMap<>());
        Arrays.stream(WilkieParameter.values())
                .forEach(each -> settings.parameters().put(each.name(), economy.get(each)));
        Arrays.stream(WilkieStart.values())
                .filter(each -> each != WilkieStart.INDEX_LINKED_YIELD)
                .forEach(each -> settings.start().put(Words.key(each), economy.get(each)));
        return settings;
    }

    private static CarterSettings carter(CalibrationOutcome calibrated, Carter process) {
        Map<String, Map<String, Double>> parameters = new LinkedHashMap<>();
        Map<String, double[]> startShocks = new LinkedHashMap<>();
        for (CarterEquation equation : Carter.EQUATIONS) {
            Map<String, Double> own = new LinkedHashMap<>();
            for (int k = 0; k < equation.parameters().size(); k++) {
                own.put(equation.parameters().get(k), process.coefficients()[equation.index()][k]);
            }
            own.put("sd", process.sd()[equation.index()]);
            parameters.put(Words.key(equation), own);
            if (equation.parameters().stream().anyMatch(name -> name.startsWith("theta"))) {
                startShocks.put(Words.key(equation), column(process.startShocks(), equation.index()));
            }
        }
        return new CarterSettings(
                calibrated.model().name(),
                calibrated.history().step(),
                parameters,
                start(calibrated, process.start().length),
                startShocks);
    }

    private static SeriesSettings series(CalibrationOutcome calibrated, SwitchingVar process, Record own) {
        List<Variable> variables = calibrated.fit().variables();
        List<Variable> logged = variables.stream()
                .filter(each -> each.scale() == Variable.Scale.LOG)
                .toList();
        return new SeriesSettings(
                calibrated.model().name(),
                calibrated.history().step(),
                Variable.names(variables),
                Variable.names(logged),
                own,
                start(calibrated, process.start().length));
    }

    private static RandomWalkSettings randomWalk(RandomWalkFit walk) {
        Map<String, Double> means = new LinkedHashMap<>();
        IntStream.range(0, walk.variables().size())
                .filter(i -> !Double.isNaN(walk.means()[i]))
                .forEach(i -> means.put(walk.variables().get(i).name(), walk.means()[i]));
        return new RandomWalkSettings(
                means, equations(walk.process().regimes().get(0)).shocks());
    }

    private static Equations equations(Autoregression regime) {
        int size = regime.intercept().length;
        Shocks shocks = new Shocks(new double[size], new double[size][size]);
        for (int i = 0; i < size; i++) {
            shocks.sd()[i] = regime.shocks().sd(i);
            for (int j = 0; j < size; j++) {
                shocks.correlations()[i][j] = regime.shocks().correlation(i, j);
            }
        }
        return new Equations(regime.intercept(), regime.coefficients(), shocks);
    }

    /** The last observations of each series. */
    private static Map<String, double[]> start(CalibrationOutcome calibrated, int times) {
        Map<String, double[]> start = new LinkedHashMap<>();
        for (String name : Variable.names(calibrated.fit().variables())) {
            double[] values = calibrated.observations().column(name, "the economy");
            start.put(name, Arrays.copyOfRange(values, values.length - times, values.length));
        }
        return start;
    }

    static double[] column(double[][] rows, int column) {
        return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
    }
}
