package org.ballast.formats.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.engine.Figure;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.GivenScenarios;
import org.ballast.engine.economy.ReturnMoments;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.search.Frontier;
import org.ballast.engine.search.ListSearch;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Search;
import org.ballast.engine.strategy.Dial;
import org.ballast.engine.strategy.Mix;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Section;

/** Reads {@code method: min_variance}, and finds the frontier's mixes, which are then projected as a list. */
final class FrontierReader {
    private static final List<String> RISKS = List.of("low risk", "medium risk", "high risk");
    private static final int POINTS = 20;

    private final Region region;
    private final ReturnMoments moments;

    private FrontierReader(Region region, ReturnMoments moments) {
        this.region = region;
        this.moments = moments;
    }

    static Search read(Section section, Region region, Economy economy, StudyFiles files) {
        section.allow("method", "target_returns", "mixes").either("target_returns", "mixes");
        if (region.rule().changesMix() || region.rule().dials().stream().anyMatch(Dial::isFree)) {
            throw section.whole().fatal("min_variance finds static mixes; remove the strategy, or use method: auto");
        }
        Optional<ListSearch> own = section.get("mixes").ifGiven(mixes -> SearchSettings.list(mixes, region));
        List<Double> targets = section.get("target_returns").items(100, target -> target.rate(-1, 1));
        ReturnMoments moments = economy.moments().orElseGet(() -> {
            files.warn(
                    "The economy's means and covariances are not known exactly, so the frontier rests on estimates from its scenarios.");
            return ReturnMoments.sampledFrom(
                    economy, economy instanceof GivenScenarios file ? file.steps() : Sampling.MAX_YEARS);
        });
        return section.build(() -> new FrontierReader(region, moments).search(own, targets, files));
    }

    private Search search(Optional<ListSearch> own, List<Double> targets, StudyFiles files) {
        Frontier frontier = new Frontier(moments, region);
        List<Mix> mixes = new ArrayList<>();
        List<Figure.Group> labels = new ArrayList<>();
        if (own.isPresent()) {
            own.get().points().forEach(point -> mixes.add(Mix.of(point.coordinates())));
            labels.addAll(own.get().labels());
        } else if (targets.isEmpty()) {
            for (int risk = 0; risk < RISKS.size(); risk++) {
                mixes.add(frontier.along((risk + 1.0) / (RISKS.size() + 1)));
                labels.add(Figure.Group.EMPTY.with("name", RISKS.get(risk)));
            }
        }
        for (double target : targets) {
            mixes.add(frontier.withReturn(target));
            labels.add(Figure.Group.EMPTY.with("name", "return " + Words.percent(target)));
            if (target < moments.mean(frontier.safest().weights()) - 1e-9) {
                files.warn("The target return of " + Words.percent(target)
                        + " is below that of the safest mix, so its mix is not efficient.");
            }
        }
        List<Figure.Group> curve = IntStream.rangeClosed(0, POINTS)
                .mapToObj(i -> frontier.along((double) i / POINTS))
                .map(mix -> described(Figure.Group.EMPTY.with("mix", weights(mix)), mix))
                .toList();
        return new ListSearch(
                mixes.stream().map(mix -> Point.of(mix.weights())).toList(),
                IntStream.range(0, mixes.size())
                        .mapToObj(i -> described(labels.get(i), mixes.get(i)))
                        .toList(),
                Figure.Group.EMPTY.with("frontier", new Figure.Series(curve)));
    }

    private Figure.Group described(Figure.Group label, Mix mix) {
        return label.with("expected_return", moments.mean(mix.weights()))
                .with("return_sd", moments.standardDeviation(mix.weights()));
    }

    private Figure.Group weights(Mix mix) {
        return Figure.Group.of(mix.byAsset(region.assets()));
    }
}
