package org.ballast.formats.calibration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.ballast.engine.Words;
import org.ballast.engine.calibration.CarterFit;
import org.ballast.engine.calibration.Fit;
import org.ballast.engine.calibration.RandomWalkFit;
import org.ballast.engine.calibration.SwitchingVarFit;
import org.ballast.engine.calibration.VarFit;
import org.ballast.engine.calibration.WilkieFit;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkieParameter;
import org.ballast.engine.economy.WilkieStart;
import org.ballast.engine.economy.series.Autoregression;
import org.ballast.engine.economy.series.Carter;
import org.ballast.engine.economy.series.CarterEquation;
import org.ballast.engine.economy.series.SwitchingVar;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.output.Json;

/** A fit as the settings of a study's {@code economy}. */
final class EconomyJson {
    private EconomyJson() {}

    static ObjectNode of(CalibrationOutcome calibrated) {
        Fit fit = calibrated.fit();
        ObjectNode json = Json.object().put("model", calibrated.model().name());
        if (fit instanceof WilkieFit wilkie) {
            return wilkie(json, wilkie.economy());
        }
        json.put("step", Words.key(calibrated.history().step()));
        if (fit instanceof CarterFit carter) {
            return carter(json, carter.process(), calibrated);
        }
        List<String> names = Variable.names(fit.variables());
        json.set("series", JsonArrays.words(names));
        json.set(
                "logged",
                JsonArrays.words(Variable.names(fit.variables().stream()
                        .filter(variable -> variable.scale() == Variable.Scale.LOG)
                        .toList())));
        SwitchingVar process;
        if (fit instanceof RandomWalkFit walk) {
            process = walk.process();
            ObjectNode means = json.putObject("mean");
            for (int i = 0; i < names.size(); i++) {
                if (!Double.isNaN(walk.means()[i])) {
                    means.put(names.get(i), walk.means()[i]);
                }
            }
            shocks(json, process.regimes().get(0).shocks(), names.size());
        } else if (fit instanceof VarFit single) {
            process = single.process();
            autoregression(json, process.regimes().get(0));
        } else {
            process = ((SwitchingVarFit) fit).process();
            json.set("regimes", Json.array(process.regimes(), regime -> autoregression(Json.object(), regime)));
            json.set("transition", JsonArrays.of(process.transition()));
            json.set("start_regime", JsonArrays.of(process.today()));
        }
        return start(json, calibrated, process.start().length);
    }

    private static ObjectNode wilkie(ObjectNode json, Wilkie economy) {
        ObjectNode parameters = json.putObject("parameters");
        Arrays.stream(WilkieParameter.values()).forEach(each -> parameters.put(each.name(), economy.get(each)));
        ObjectNode start = json.putObject("start");
        Arrays.stream(WilkieStart.values())
                .filter(each -> each != WilkieStart.INDEX_LINKED_YIELD)
                .forEach(each -> start.put(Words.key(each), economy.get(each)));
        return json;
    }

    private static ObjectNode carter(ObjectNode json, Carter process, CalibrationOutcome calibrated) {
        ObjectNode parameters = json.putObject("parameters");
        ObjectNode shocks = Json.object();
        for (CarterEquation equation : Carter.EQUATIONS) {
            int i = equation.index();
            ObjectNode own = parameters.putObject(Words.key(equation));
            for (int k = 0; k < equation.parameters().size(); k++) {
                own.put(equation.parameters().get(k), process.coefficients()[i][k]);
            }
            own.put("sd", process.sd()[i]);
            if (equation.parameters().stream().anyMatch(name -> name.startsWith("theta"))) {
                shocks.set(Words.key(equation), JsonArrays.of(JsonArrays.column(process.startShocks(), i)));
            }
        }
        return start(json, calibrated, process.start().length).set("start_shocks", shocks);
    }

    private static ObjectNode autoregression(ObjectNode json, Autoregression equations) {
        json.set("intercept", JsonArrays.of(equations.intercept()));
        json.set("coefficients", JsonArrays.of(equations.coefficients()));
        return shocks(json, equations.shocks(), equations.intercept().length);
    }

    private static ObjectNode shocks(ObjectNode json, Covariance shocks, int size) {
        double[] sd = new double[size];
        double[][] correlation = new double[size][size];
        for (int i = 0; i < size; i++) {
            sd[i] = shocks.sd(i);
            for (int j = 0; j < size; j++) {
                correlation[i][j] = shocks.correlation(i, j);
            }
        }
        json.set("sd", JsonArrays.of(sd));
        return json.set("correlations", JsonArrays.of(correlation));
    }

    private static ObjectNode start(ObjectNode json, CalibrationOutcome calibrated, int times) {
        ObjectNode start = json.putObject("start");
        for (String name : Variable.names(calibrated.fit().variables())) {
            double[] values = calibrated.observations().column(name, "the economy");
            start.set(name, JsonArrays.of(Arrays.copyOfRange(values, values.length - times, values.length)));
        }
        return json;
    }
}
