package org.ballast.formats.economy.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.series.Asset;
import org.ballast.engine.economy.series.Autoregression;
import org.ballast.engine.economy.series.Carter;
import org.ballast.engine.economy.series.CarterEquation;
import org.ballast.engine.economy.series.SeriesEconomy;
import org.ballast.engine.economy.series.SeriesProcess;
import org.ballast.engine.economy.series.SwitchingVar;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.history.Step;
import org.ballast.formats.settings.Section;

/** Reads {@code model: random_walk}, {@code carter}, {@code var} and {@code regime_switching_var}. */
final class SeriesEconomyReader {
    private static final List<String> AUTOREGRESSION =
            List.of("intercept", "coefficients", "sd", "correlations", "covariance");
    private static final double RANDOM_WALK_FLOOR = 0.005;
    /** No floor to speak of, but one that keeps a bond's price defined. */
    private static final double LOWEST_YIELD = -0.5;

    private static final double UNUSUAL_QUARTERLY_INFLATION = 0.02;

    private final Section section;
    private final StudyFiles files;
    private final int stepsPerYear;

    private SeriesEconomyReader(Section section, StudyFiles files, List<String> keys, String... more) {
        this.section =
                section.allow(Stream.of(List.of("model", "step", "start", "assets", "yield_floor"), keys, List.of(more))
                        .flatMap(List::stream)
                        .toList());
        this.files = files;
        stepsPerYear = section.get("step").choice(Step.class).perYear();
    }

    static Economy randomWalk(Section section, StudyFiles files) {
        SeriesEconomyReader reader = new SeriesEconomyReader(
                section, files, List.of("series", "logged", "mean", "sd", "correlations", "covariance"));
        SeriesSettings series = SeriesSettings.read(section);
        Section given = section.get("mean").dependent().section().allow(series.names());
        double[] means = series.names().stream()
                .mapToDouble(name -> given.has(name) ? SeriesSettings.number(given.get(name)) : Double.NaN)
                .toArray();
        Autoregression walk = Autoregression.randomWalk(means, series.covariance(section));
        double[][] start = reader.start(series, 1, given.keys());
        return reader.economy(SwitchingVar.of(series.variables(), walk, start), RANDOM_WALK_FLOOR);
    }

    static Economy vectorAutoregression(Section section, StudyFiles files) {
        SeriesEconomyReader reader = new SeriesEconomyReader(section, files, AUTOREGRESSION, "series", "logged");
        SeriesSettings series = SeriesSettings.read(section);
        Autoregression only = autoregression(section, series);
        double[][] start = reader.start(series, only.lags(), List.of());
        return reader.economy(SwitchingVar.of(series.variables(), only, start), LOWEST_YIELD);
    }

    static Economy regimeSwitchingVar(Section section, StudyFiles files) {
        SeriesEconomyReader reader = new SeriesEconomyReader(
                section, files, List.of("series", "logged", "regimes", "transition", "start_regime"));
        SeriesSettings series = SeriesSettings.read(section);
        List<Autoregression> regimes = section.get("regimes")
                .someItems(
                        SwitchingVar.MAX_REGIMES,
                        regime -> autoregression(regime.section().allow(AUTOREGRESSION), series));
        double[][] transition = SeriesSettings.matrix(section.get("transition"), regimes.size(), "regime");
        double[] today = SeriesSettings.vector(section.get("start_regime"), regimes.size(), "regime");
        int lags = regimes.stream().mapToInt(Autoregression::lags).max().orElseThrow();
        double[][] start = reader.start(series, lags, List.of());
        return reader.economy(
                section.build(() -> new SwitchingVar(series.variables(), regimes, transition, today, start)),
                LOWEST_YIELD);
    }

    static Economy carter(Section section, StudyFiles files) {
        SeriesEconomyReader reader = new SeriesEconomyReader(section, files, List.of("parameters", "start_shocks"));
        SeriesSettings series = new SeriesSettings(Carter.VARIABLES);
        Section parameters = section.get("parameters").section().allow(series.names());
        double[][] coefficients = new double[series.names().size()][];
        double[] sd = new double[coefficients.length];
        for (CarterEquation equation : Carter.EQUATIONS) {
            List<String> keys = new ArrayList<>(equation.parameters());
            keys.add("sd");
            Section given = parameters
                    .get(series.names().get(equation.index()))
                    .section()
                    .allow(keys);
            coefficients[equation.index()] = equation.parameters().stream()
                    .mapToDouble(key -> given.get(key).number(-100, 100))
                    .toArray();
            sd[equation.index()] = given.get("sd").number(0, 1);
        }
        int memory = Carter.memory(reader.stepsPerYear);
        double[][] start = reader.start(series, memory, List.of(Variable.SHARE_RETURN));
        double[][] shocks = series.shocks(section.get("start_shocks"), memory);
        return reader.economy(new Carter(reader.stepsPerYear, coefficients, sd, start, shocks), LOWEST_YIELD);
    }

    /** Inflation is for one step, while the yields beside it are for a year. */
    private double[][] start(SeriesSettings series, int times, List<String> optional) {
        double[][] start = series.start(section.get("start"), times, optional);
        int place = series.names().indexOf(Variable.INFLATION);
        if (stepsPerYear > 1 && place >= 0) {
            double force = series.variables().get(place).natural(start[times - 1][place])[0];
            if (force >= UNUSUAL_QUARTERLY_INFLATION) {
                section.get("start")
                        .warn("inflation is for one quarter in this economy, so " + Words.percent(force, 3) + " means "
                                + Words.percent(StrictMath.expm1(stepsPerYear * force), 3) + " a year. For "
                                + Words.percent(force, 3) + " a year, write "
                                + Words.percent(StrictMath.log1p(force) / stepsPerYear, 3) + ".");
            }
        }
        return start;
    }

    private static Autoregression autoregression(Section section, SeriesSettings series) {
        int size = series.names().size();
        double[] intercept = SeriesSettings.vector(section.get("intercept"), size, "series");
        double[][][] coefficients = section.get("coefficients").someItems(Autoregression.MAX_LAGS).stream()
                .map(lag -> SeriesSettings.matrix(lag, size, "series"))
                .toArray(double[][][]::new);
        return new Autoregression(intercept, coefficients, series.covariance(section));
    }

    private Economy economy(SeriesProcess process, double standardFloor) {
        List<String> names = Variable.names(process.variables());
        double floor = section.get("yield_floor").or(standardFloor).rate(LOWEST_YIELD, 0.2);
        Map<String, Asset> assets = AssetReader.read(section.get("assets").sharedAs("built_assets"), names);
        Economy economy = section.get("assets").build(() -> SeriesEconomy.of(process, stepsPerYear, assets, floor));
        process.warnings().forEach(files::warn);
        if (!names.contains(Variable.INFLATION)) {
            files.warn("The economy has no series named inflation, so prices are constant.");
        }
        return economy;
    }
}
