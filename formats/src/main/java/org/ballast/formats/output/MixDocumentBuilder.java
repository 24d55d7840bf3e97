package org.ballast.formats.output;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.PortfolioFigure;
import org.ballast.engine.measure.Score;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.study.Held;
import org.ballast.engine.study.MixResult;
import org.ballast.engine.study.Optimum;
import org.ballast.engine.study.Portfolio;
import org.ballast.engine.study.Sensitivity;
import org.ballast.engine.study.Tabulated;
import org.ballast.engine.work.Setup;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.StudyNotes;

/** Turns the engine's answer to a search into the records of {@code result.json}. */
final class MixDocumentBuilder {
    private final Setup setup;
    private final MixResult result;
    private final PortfolioEntries entries;
    private final Map<Strategy, Integer> indices = new HashMap<>();

    MixDocumentBuilder(Setup setup, MixResult result) {
        this.setup = setup;
        this.result = result;
        entries = new PortfolioEntries(setup.assets(), setup.objectives());
        for (int i = 0; i < result.portfolios().size(); i++) {
            indices.putIfAbsent(result.portfolios().get(i).strategy(), i);
        }
    }

    MixDocument build(int format, JsonNode settings, List<String> warnings) {
        return new MixDocument(
                format,
                settings,
                Optional.of(StudyNotes.of(settings)),
                Stream.concat(warnings.stream(), missingFigures()).toList(),
                RecordJson.write(result.basis()),
                figures(),
                setup.liabilities().accounts(),
                result.scenarios(),
                result.evaluated(),
                byObjective(this::optimum),
                result.held().map(held -> entries.full(held.portfolio(), Optional.empty())),
                RecordJson.write(result.search()),
                tables(result.tables()),
                result.dominance().stream()
                        .map(each -> new MixDocument.DominanceEntry(
                                name(each.better()), name(each.worse()), each.terms(), each.degree()))
                        .toList(),
                result.sensitivities().stream().map(this::sensitivity).toList(),
                result.sensitivities().isEmpty() ? List.of() : byObjective(this::robust),
                result.efficient(),
                requireNonNull(result.efficient().get("risk_reward")).get(0),
                result.showcase().strategies().stream().map(this::index).toList(),
                result.portfolios().stream()
                        .map(each -> entries.full(each, Optional.empty()))
                        .toList());
    }

    /** An objective at a time, since a Java program may give two the same name. */
    private List<Quantity> figures() {
        return setup.objectives().stream()
                .flatMap(objective -> Stream.concat(
                        PortfolioFigure.all(setup.liabilities(), setup.assets(), List.of(objective)).values().stream()
                                .map(PortfolioFigure::quantity),
                        objective.limits().stream().map(PortfolioEntries::limited)))
                .distinct()
                .toList();
    }

    /** A warning for each of the model's figures that is null anywhere. */
    private Stream<String> missingFigures() {
        List<Portfolio> all = Stream.concat(result.portfolios().stream(), result.held().map(Held::portfolio).stream())
                .toList();
        return setup.liabilities().figures().stream().map(ModelFigure::quantity).flatMap(figure -> {
            long missing = all.stream()
                    .filter(each -> !Double.isFinite(each.score()
                            .figures()
                            .getOrDefault(figure.key(), Estimate.NONE)
                            .value()))
                    .count();
            return missing == 0
                    ? Stream.empty()
                    : Stream.of("The " + Phrases.inSentence(figure.label()) + " does not exist for "
                            + Phrases.count((double) missing, "mix") + " of " + Words.number(all.size()) + ", so "
                            + figure.key() + " is null there.");
        });
    }

    private String name(int objective) {
        return setup.objectives().get(objective).name();
    }

    private int index(Strategy strategy) {
        return requireNonNull(indices.get(strategy));
    }

    private <T> List<T> byObjective(IntFunction<T> entry) {
        return IntStream.range(0, result.optima().size()).mapToObj(entry).toList();
    }

    private OptimumEntry optimum(int objective) {
        Optimum optimum = result.optima().get(objective);
        Score score = optimum.portfolio().score();
        return new OptimumEntry(
                name(objective),
                entries.full(optimum.portfolio(), Optional.of(entries.assessment(objective, score))),
                index(optimum.portfolio().strategy()),
                entries.byAsset(optimum.mixErrors()),
                optimum.errorMethod(),
                entries.byAsset(optimum.mixIntervals()),
                RecordJson.write(optimum.ruleErrors()),
                RecordJson.write(optimum.ruleIntervals()),
                Optional.of(score.verdict(objective).effectiveSize()).filter(size -> !size.isNaN()),
                result.held().map(held -> held.gains().get(objective)),
                entries.fresh(objective, optimum.fresh()),
                Optional.ofNullable(optimum.benchmark())
                        .map(benchmark -> dynamic(objective, optimum.glidePath(), benchmark)),
                optimum.convergence().stream()
                        .map(each -> new OptimumEntry.RoundEntry(
                                each.round(), each.evaluated(), entries.assessment(objective, each.best())))
                        .toList(),
                optimum.topTen().stream()
                        .map(each -> entries.under(objective, each))
                        .toList(),
                optimum.peers().stream().map(this::peer).toList());
    }

    private OptimumEntry.PeerEntry peer(Optimum.Peer peer) {
        Portfolio rival = peer.portfolio();
        return new OptimumEntry.PeerEntry(
                index(rival.strategy()), rival.mix().byAsset(setup.assets()), peer.shortfall());
    }

    private OptimumEntry.DynamicEntry dynamic(int objective, List<Optimum.Step> path, Optimum.Benchmark benchmark) {
        return new OptimumEntry.DynamicEntry(
                path.stream()
                        .map(step -> new OptimumEntry.GlideStep(
                                step.year(), step.meanTerm(), step.mix().byAsset(setup.assets())))
                        .toList(),
                new OptimumEntry.StaticEntry(
                        entries.under(objective, benchmark.portfolio()), entries.fresh(objective, benchmark.fresh())),
                benchmark.gain());
    }

    private List<MixDocument.TablesEntry> tables(List<Tabulated> tables) {
        return tables.stream()
                .map(each -> new MixDocument.TablesEntry(
                        entries.full(each.portfolio(), Optional.empty()), RecordJson.write(each.tables())))
                .toList();
    }

    private MixDocument.SensitivityEntry sensitivity(Sensitivity sensitivity) {
        return new MixDocument.SensitivityEntry(
                sensitivity.name(),
                byObjective(objective -> effect(objective, sensitivity.effects().get(objective))),
                tables(sensitivity.tables()),
                sensitivity.portfolios().stream().map(entries::brief).toList());
    }

    private MixDocument.EffectEntry effect(int objective, Sensitivity.Effect effect) {
        return new MixDocument.EffectEntry(
                name(objective),
                entries.under(objective, effect.optimum()),
                effect.loss(),
                entries.under(objective, effect.kept()));
    }

    private MixDocument.RobustEntry robust(int objective) {
        Sensitivity.Robust robust = result.robust().get(objective);
        Map<String, Double> losses = new LinkedHashMap<>(Map.of("base", robust.losses()[0]));
        for (int v = 0; v < result.sensitivities().size(); v++) {
            losses.put(result.sensitivities().get(v).name(), robust.losses()[v + 1]);
        }
        return new MixDocument.RobustEntry(
                name(objective),
                entries.under(objective, robust.portfolio()),
                robust.keepsLimits(),
                robust.worstLoss(),
                robust.optimumWorstLoss(),
                losses);
    }
}
