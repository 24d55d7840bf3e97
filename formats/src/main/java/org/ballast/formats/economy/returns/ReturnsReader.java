package org.ballast.formats.economy.returns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.returns.BootstrapReturns;
import org.ballast.engine.economy.returns.GaussianReturns;
import org.ballast.engine.economy.returns.Marginal;
import org.ballast.engine.economy.returns.TabledReturns;
import org.ballast.engine.economy.returns.Variables;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.history.Aggregate;
import org.ballast.formats.history.History;
import org.ballast.formats.history.HistoryReader;
import org.ballast.formats.history.ReturnSample;
import org.ballast.formats.history.Step;
import org.ballast.formats.history.Transform;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads the economies that draw each step's returns afresh. Their figures are for one step. */
final class ReturnsReader {

    private static final int MAX_OUTCOMES = 100_000;
    private static final double UNUSUAL_BARE_RATE = 0.5;
    private static final String NO_PRICES =
            "The economy has no price index, so prices are constant and real figures equal nominal ones.";

    /** Each asset's section and then inflation's, with their names. */
    private final Map<String, Section> sections = new LinkedHashMap<>();

    private final Step step;
    private final Variables variables;

    private ReturnsReader(Section section, StudyFiles files, String... keys) {
        this(section, files, List.of(), keys);
    }

    /** The variables that a table lists need no settings of their own. */
    private ReturnsReader(Section section, StudyFiles files, List<String> listed, String... keys) {
        step = section.get("step").or(Step.YEAR).choice(Step.class);
        Section assets = section.get("assets").section();
        List<String> names = listed.isEmpty()
                ? assets.keys()
                : listed.stream().filter(name -> !name.equals("inflation")).toList();
        if (!listed.isEmpty()) {
            assets.whole().dependent();
            assets.allow(names);
        }
        boolean hasPrices = section.has("inflation") || listed.contains("inflation");
        if (names.isEmpty() || names.size() > Market.MAX_ASSETS || assets.has("inflation") || assets.has("")) {
            throw assets.whole()
                    .fatal("name from 1 to " + Market.MAX_ASSETS + " assets, each with its "
                            + String.join(" and ", keys[0], keys[keys.length - 1]) + "; inflation goes beside assets");
        }
        Map<String, Double> yields = new HashMap<>();
        for (String asset : names) {
            Section own = assets.get(asset)
                    .section()
                    .labelled()
                    .allow(Stream.concat(Stream.of(keys), Stream.of("yield")).toList());
            own.get("yield").optional().ifPresent(given -> yields.put(asset, given.rate(-0.5, 0.99)));
            sections.put(asset, own);
        }
        if (hasPrices) {
            sections.put("inflation", section.get("inflation").section(keys));
        } else {
            files.warn(NO_PRICES);
        }
        variables = new Variables(names, yields, hasPrices, step.perYear());
    }

    static Economy gaussian(Section section, StudyFiles files, boolean lognormal) {
        section.allow("model", "step", "assumptions", "means", "assets", "inflation", "correlations");
        Optional<AssumptionTable.Means> stated =
                section.get("means").ifGiven(given -> given.choice(AssumptionTable.Means.class));
        Optional<AssumptionTable> table =
                section.get("assumptions").ifGiven(given -> new AssumptionTable(given, files, stated));
        ReturnsReader reader = new ReturnsReader(
                section, files, table.map(AssumptionTable::names).orElse(List.of()), "mean", "sd");
        List<String> names = List.copyOf(reader.sections.keySet());
        double[] means = reader.figures("mean", table, AssumptionTable::mean, -0.9, 1);
        double[] sds = reader.figures("sd", table, AssumptionTable::sd, 0, 2);
        if (table.map(AssumptionTable::means).or(() -> stated).equals(Optional.of(AssumptionTable.Means.GEOMETRIC))) {
            Arrays.setAll(means, v -> GaussianReturns.arithmeticMean(means[v], sds[v]));
        }
        IntStream.range(0, means.length)
                .filter(v -> !lognormal && 1 + means[v] < 3.5 * sds[v])
                .forEach(
                        v -> files.warn(
                                "The normal law gives " + names.get(v)
                                        + " returns below -100%, which are raised to -99.99%. Its mean is then higher than stated; consider model: lognormal."));
        Covariance spread = new CorrelationReader(section.get("correlations"), files, table, names).covariance(sds);
        return new GaussianReturns(reader.variables, lognormal, means, spread);
    }

    /** One figure of each variable: as typed, or else as in the table. */
    private double[] figures(
            String key,
            Optional<AssumptionTable> table,
            ToDoubleBiFunction<AssumptionTable, String> tabled,
            double least,
            double most) {
        return sections.entrySet().stream()
                .mapToDouble(each -> {
                    Setting typed = each.getValue().get(key);
                    return table.filter(
                                    given -> !typed.isGiven() && given.names().contains(each.getKey()))
                            .map(given -> Double.toString(tabled.applyAsDouble(given, each.getKey())))
                            .map(text -> typed.with(new Node.Scalar(new Node.Place(typed.file(), 0), text)))
                            .orElse(typed)
                            .rate(least, most, UNUSUAL_BARE_RATE);
                })
                .toArray();
    }

    static Economy tabled(Section section, StudyFiles files, boolean discrete) {
        section.allow(
                discrete
                        ? List.of("model", "step", "assets", "inflation", "enumerate")
                        : List.of("model", "step", "assets", "inflation"));
        ReturnsReader reader = discrete
                ? new ReturnsReader(section, files, "returns", "probabilities")
                : new ReturnsReader(
                        section,
                        files,
                        Stream.of(List.of("returns"), ReturnSample.KEYS, List.of("cumulative"))
                                .flatMap(List::stream)
                                .toArray(String[]::new));
        List<Marginal> marginals = reader.sections.values().stream()
                .map(each -> marginal(each, reader.step, files, discrete))
                .toList();
        return new TabledReturns(
                reader.variables,
                marginals,
                discrete && section.get("enumerate").or("true").flag());
    }

    private static Marginal marginal(Section section, Step step, StudyFiles files, boolean discrete) {
        section.either("returns", "file");
        section.either("cumulative", "file");
        double[] returns = section.has("file")
                ? ReturnSample.read(section, step, files)
                : numbers(section.get("returns"), item -> item.rate(-1, 100));
        Setting weights = section.get(discrete ? "probabilities" : "cumulative");
        if (!weights.isGiven()) {
            return section.build(() -> Marginal.equallyLikely(returns));
        }
        double[] shares = numbers(weights, item -> item.rate(0, 1));
        return section.build(
                () -> discrete ? Marginal.discrete(returns, shares) : Marginal.cumulative(returns, shares));
    }

    static double[] numbers(Setting list, ToDoubleFunction<Setting> each) {
        return list.someItems(MAX_OUTCOMES).stream().mapToDouble(each).toArray();
    }

    /** Each series is an asset's return, but for one that is called inflation. */
    static Economy bootstrap(Section section, StudyFiles files) {
        section.allow(Stream.concat(Stream.of("model", "block", "yields"), HistoryReader.KEYS.stream())
                .toList());
        History history = files.history(section, Step.YEAR, name -> Aggregate.COMPOUND);
        List<History.Series> series = history.series().stream()
                .sorted(Comparator.comparing(each -> each.name().equals("inflation")))
                .toList();
        for (History.Series each : series) {
            boolean rates = Arrays.stream(each.values()).allMatch(rate -> rate >= -1)
                    && Arrays.stream(each.values()).average().orElseThrow() < 0.7;
            if (!rates
                    || !Set.of(Transform.NONE, Transform.LEVEL, Transform.GROWTH)
                            .contains(each.transform())) {
                section.get("series")
                        .reject(
                                each.name()
                                        + " is not a rate of return; use transform: growth for an index, or units: percent for percentages");
            }
        }
        List<String> assets = series.stream()
                .map(History.Series::name)
                .filter(name -> !name.equals("inflation"))
                .toList();
        if (assets.size() == series.size()) {
            files.warn(NO_PRICES);
        }
        Section given = section.get("yields").dependent().section().allow(assets);
        Map<String, Double> yields = assets.stream()
                .filter(given::has)
                .collect(Collectors.toMap(
                        asset -> asset, asset -> given.get(asset).rate(-0.5, 0.99)));
        int run = section.get("block")
                .dependent()
                .or(Math.min(5 * history.step().perYear(), history.length()))
                .integer(1, history.length());
        Variables variables = new Variables(
                assets, yields, assets.size() < series.size(), history.step().perYear());
        return section.build(() -> new BootstrapReturns(
                variables, series.stream().map(History.Series::values).toArray(double[][]::new), run));
    }
}
