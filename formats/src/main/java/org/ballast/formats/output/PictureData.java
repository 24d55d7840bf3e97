package org.ballast.formats.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Score;
import org.ballast.formats.output.exhibit.CategoryBars;
import org.ballast.formats.output.exhibit.Labels;
import org.ballast.formats.output.exhibit.MixBars;
import org.ballast.formats.output.exhibit.MixCloud;
import org.ballast.formats.output.exhibit.Money;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.json.Inline;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.PortfolioEntry;
import org.ballast.formats.output.result.ResultDocument;
import org.ballast.formats.output.result.ScoreEntry;

/** What {@code report.js} draws from. The mixes are held once, for every {@link MixCloud}. */
record PictureData(
        Palette palette,
        Money money,
        List<Drawing> pictures,
        List<Dot> mixes,
        List<OptimumDot> optima,
        Optional<Dot> held) {
    record Drawing(String kind, @Inline Picture picture) {}

    record Dot(
            Optional<String> name,
            Map<String, Double> mix,
            Estimate ruin,
            Score.Payout nominal,
            Score.Payout real,
            Estimate annualisedReturn) {}

    record OptimumDot(String objective, int portfolio) {}

    static PictureData of(List<Picture> pictures, ResultDocument result) {
        Labels labels = result.labels();
        List<Drawing> drawings =
                pictures.stream().map(each -> new Drawing(kind(each), each)).toList();
        return result instanceof MixDocument search
                ? new PictureData(
                        Palette.STANDARD,
                        labels.money(),
                        drawings,
                        search.portfolios().stream()
                                .map(each -> dot(each, labels))
                                .toList(),
                        search.optima().stream()
                                .map(each -> new OptimumDot(labels.objective(each.objective()), each.portfolio()))
                                .toList(),
                        search.held().map(each -> dot(each, labels)))
                : new PictureData(Palette.STANDARD, labels.money(), drawings, List.of(), List.of(), Optional.empty());
    }

    private static String kind(Picture picture) {
        if (picture instanceof MixBars bars) {
            return bars.upright() ? "columns" : "rows";
        }
        return picture instanceof MixCloud ? "cloud" : picture instanceof CategoryBars ? "categories" : "chart";
    }

    private static Dot dot(PortfolioEntry portfolio, Labels labels) {
        Map<String, Double> mix = new LinkedHashMap<>();
        portfolio.mix().forEach((asset, weight) -> mix.put(labels.asset(asset), weight));
        ScoreEntry score = portfolio.score();
        return new Dot(portfolio.name(), mix, score.ruin(), score.nominal(), score.real(), score.annualisedReturn());
    }
}
