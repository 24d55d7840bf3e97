package org.ballast.formats.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.calibration.Fan;
import org.ballast.engine.calibration.Fit;
import org.ballast.engine.calibration.Model;
import org.ballast.engine.calibration.Observations;
import org.ballast.engine.calibration.Trial;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.history.Aggregate;
import org.ballast.formats.history.History;
import org.ballast.formats.history.HistoryReader;
import org.ballast.formats.history.Step;
import org.ballast.formats.history.Transform;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads a calibration's settings and makes its fits, so that a fit that fails is reported at the setting for it. */
final class CalibrationReader {
    private static final List<String> KEYS = List.of("name", "compare", "holdout", "forecast_years");
    private static final int MAX_COMPARED = 10;
    /** A regression on fewer points than this has no standard errors. */
    private static final int LEAST_HOLDOUT = 3;

    private final List<String> warnings = new ArrayList<>();

    private CalibrationReader() {}

    static CalibrationOutcome calibrate(String model, Section top, StudyFiles sources) {
        return new CalibrationReader().read(model, top, sources);
    }

    private CalibrationOutcome read(String name, Section top, StudyFiles sources) {

        List<String> keys =
                Stream.concat(KEYS.stream(), HistoryReader.KEYS.stream()).toList();
        Model model =
                name.equals(MarketCalibration.MODEL) ? MarketCalibration.model(top, keys) : ModelReader.read(top, keys);
        Map<Model, Setting> rivals = new LinkedHashMap<>();
        for (Setting item : top.get("compare").items(MAX_COMPARED)) {
            rivals.put(ModelReader.item(item), item);
        }
        rivals.remove(model);
        int years = top.get("forecast_years").or(10).integer(1, 50);

        boolean annual = Stream.concat(Stream.of(model), rivals.keySet().stream())
                .anyMatch(each -> each instanceof Model.Wilkie || each instanceof Model.Market);
        History history =
                sources.history(top, annual ? Step.YEAR : Step.QUARTER, series -> usualAggregate(model, series));
        warnings.addAll(history.warnings());
        warnings.addAll(
                model instanceof Model.Market market
                        ? MarketCalibration.check(market, history, top.get("series"))
                        : PlausibilityChecks.ofHistory(history, top.get("series")));
        int holdout = top.get("holdout").or(standardHoldout(history)).integer(0, history.length() - 1);
        if (holdout > 0 && holdout < LEAST_HOLDOUT) {
            top.get("holdout").reject("a regression needs more points; give 0, or at least " + LEAST_HOLDOUT);
        }

        Observations observations = model instanceof Model.Market market
                ? MarketCalibration.observations(market, history, observations(history), top.get("quotes"))
                : observations(history);
        Fit fit = top.get("model").build(() -> model.fit(observations));
        warnings.addAll(fit.warnings());
        warnings.addAll(PlausibilityChecks.ofFit(fit));

        Observations earlier = observations.first(history.length() - holdout);
        Map<Model, Fit> fits = new LinkedHashMap<>();
        (holdout == 0 ? Optional.of(fit) : ownTrial(model, earlier, top)).ifPresent(own -> fits.put(model, own));
        rivals.forEach((rival, item) -> fits.put(rival, item.build(() -> rival.fit(earlier))));
        for (History.Series series : history.series()) {
            if (!Variable.names(fit.variables()).contains(series.name())) {
                warnings.add(model.name() + " has no place for the series " + series.name() + ", and leaves it out.");
            }
        }
        int perYear = history.step().perYear();
        return new CalibrationOutcome(
                history,
                observations,
                model,
                fit,
                holdout,
                Trial.of(fits, observations, earlier.length()),
                Fan.of(fit, new Sampling(years * perYear, perYear, 1, true)),
                warnings);
    }

    /** The market economy takes simple rates of growth, and the others changes in a logarithm. */
    private static Aggregate usualAggregate(Model model, String series) {
        if (model instanceof Model.Market market) {
            return MarketCalibration.isGrowth(market, series) ? Aggregate.COMPOUND : Aggregate.LAST;
        }
        return series.equals(Variable.INFLATION) || series.equals(Variable.SHARE_RETURN)
                ? Aggregate.SUM
                : Aggregate.LAST;
    }

    /** Four years, as in Service and Sun (2004), where that is at most a fifth of the history; ten if it is annual. */
    private static int standardHoldout(History history) {
        int steps = history.step() == Step.YEAR ? 10 : 16;
        return history.length() >= 5 * steps ? steps : 0;
    }

    /** A holdout that was not asked for must not cost the user a fit that the whole history allows. */
    private Optional<Fit> ownTrial(Model model, Observations earlier, Section top) {
        try {
            return Optional.of(model.fit(earlier));
        } catch (IllegalArgumentException e) {
            if (top.has("holdout")) {
                throw top.get("holdout").fatal("with so much held back, " + e.getMessage());
            }
            warnings.add(
                    "The model is not tested out of sample: with the last steps held back, " + e.getMessage() + ".");
            return Optional.empty();
        }
    }

    /** A logarithm is left for the models to take, as each has its own scales and all are judged on the natural one. */
    private static Observations observations(History history) {
        List<Variable> variables = new ArrayList<>();
        List<double[]> columns = new ArrayList<>();
        for (History.Series series : history.series()) {
            boolean logged = series.transform() == Transform.LOG;
            variables.add(new Variable(series.name(), logged ? Variable.Scale.LOG : Variable.Scale.LEVEL));
            columns.add(logged ? series.levels() : series.values());
        }
        double[][] rows = IntStream.range(0, history.length())
                .mapToObj(t -> columns.stream().mapToDouble(column -> column[t]).toArray())
                .toArray(double[][]::new);
        return new Observations(variables, rows, history.step().perYear());
    }
}
