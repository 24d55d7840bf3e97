package org.ballast.formats.liability.balancesheet;

import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Money;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;
import org.ballast.formats.output.mix.AccountFan;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.output.mix.SearchOutcome;
import org.ballast.formats.output.result.OptimumEntry;
import org.ballast.formats.output.result.PortfolioEntry;

/** What a report says of a balance sheet. Its components are read from the model's settings. */
record BalanceSheetExhibits(double minFunding, Target target, Optional<Capital> capital) implements ModelExhibits {
    static final String FIGURES = "balance_sheet.";

    /** Those that a board sees first, where the study has them. */
    private static final List<String> HEADLINES = List.of(
            "chance_of_target",
            "funding_level",
            "chance_of_leaving_corridor",
            "value_at_risk",
            "hedge_ratio.interest",
            "hedge_ratio.inflation",
            "collateral_headroom",
            "capital.total",
            "capital.solvency_ratio");

    record Target(double fundingLevel, double discountSpread) {}

    record Capital(String regime) {}

    @Override
    public String payoutName() {
        return "final surplus";
    }

    @Override
    public String payoutMeaning(String horizon) {
        return "the assets less the liabilities after " + horizon + ". Ruin means that the assets "
                + (minFunding > 0
                        ? "fall below " + Words.percent(minFunding) + " of the liabilities at some year's end"
                        : "run out");
    }

    @Override
    public List<AccountFan> fans(List<Quantity> accounts) {
        return List.of(
                AccountFan.of("funding_level", "The assets as a share of the liabilities."),
                AccountFan.of(
                        "target_reached",
                        "The share of scenarios in which the target has been met at or before each date."),
                new AccountFan(
                        "assets", "The line for the liabilities is their mean.", true, Optional.of("liabilities")),
                AccountFan.of("shifted", "The share of the fund that has been moved into the safe mix."));
    }

    @Override
    public List<String> advice(SearchOutcome outcome, PortfolioEntry optimum) {
        StatedStrategy strategy = StatedStrategy.of(optimum);
        List<String> sentences = new ArrayList<>();
        strategy.hedge()
                .ifPresent(swaps -> sentences.add(
                        "Swaps hedge " + whole(swaps.interest()) + " of the liabilities' interest risk and "
                                + whole(swaps.inflation()) + " of their inflation risk."));
        strategy.from().ifPresent(from -> {
            Map<String, Double> weights = new LinkedHashMap<>();
            outcome.result()
                    .study()
                    .at("/strategy/safe")
                    .forEachEntry((asset, weight) -> weights.put(asset, weight.asDouble()));
            String safe = "The fund moves into the safe mix ("
                    + Phrases.list(outcome.labels().holdings(weights, 0)) + ")";
            String to = whole(Math.max(from, strategy.to().orElseThrow()));
            sentences.add(
                    to.equals(whole(from))
                            ? safe + " once it is " + to + " funded."
                            : safe + " as its funding level rises from " + whole(from) + " to " + to + ".");
        });
        return sentences.isEmpty() ? List.of() : List.of(String.join(" ", sentences));
    }

    private static String whole(double fraction) {
        return CellFormats.percent(fraction, 0.01).text();
    }

    @Override
    public List<Exhibit> summary(SearchOutcome outcome) {
        return List.of(today(StatedBasis.of(outcome)));
    }

    private String targetMeaning() {
        return "The target is " + Words.percent(target.fundingLevel()) + " of the liabilities, discounted at "
                + (target.discountSpread() == 0 ? "" : Words.percent(target.discountSpread()) + " over ")
                + "the yield curve.";
    }

    private Exhibit today(StatedBasis basis) {
        ToDoubleFunction<List<Double>> total =
                byYear -> byYear.stream().mapToDouble(Double::doubleValue).sum();
        return new Exhibit(
                "The balance sheet today",
                targetMeaning(),
                List.of("figure", "today"),
                List.of(
                        row("Assets", CellFormats.digits(basis.assets(), 4).asMoney()),
                        row(
                                "Liabilities",
                                CellFormats.digits(basis.liabilities(), 4).asMoney()),
                        row("Funding level", CellFormats.percent(basis.assets() / basis.liabilities(), 0.001)),
                        row(
                                "Assets that would meet the target",
                                CellFormats.digits(basis.target(), 4).asMoney()),
                        row(
                                "Duration of the liabilities",
                                CellFormats.of(new Estimate(basis.duration(), 0.1), Quantity.Unit.YEARS)),
                        row(
                                "Their rise if yields fall a basis point",
                                CellFormats.digits(
                                                total.applyAsDouble(
                                                        basis.sensitivities().interest()),
                                                3)
                                        .asMoney()),
                        row(
                                "Their rise if expected inflation rises a basis point",
                                CellFormats.digits(
                                                total.applyAsDouble(
                                                        basis.sensitivities().inflation()),
                                                3)
                                        .asMoney())));
    }

    @Override
    public List<String> headlines(SearchOutcome outcome) {
        List<PortfolioEntry> optima =
                outcome.result().optima().stream().map(OptimumEntry::best).toList();
        boolean hasSwaps =
                optima.stream().anyMatch(each -> StatedStrategy.of(each).swaps().interest() > 0);
        StatedBasis basis = StatedBasis.of(outcome);
        return HEADLINES.stream()
                .filter(key -> hasSwaps || !key.equals("collateral_headroom"))
                .filter(key -> !key.equals("chance_of_target") || basis.assets() < basis.target())
                .map(key -> FIGURES + key)
                .filter(optima.get(0).score().figures()::containsKey)
                .toList();
    }

    @Override
    public String caveat(SearchOutcome outcome) {
        StatedBasis basis = StatedBasis.of(outcome);
        Money money = outcome.labels().money();
        return "Today the assets are "
                + money.words(CellFormats.digits(basis.assets(), 4).asMoney()) + " and the liabilities "
                + money.words(CellFormats.digits(basis.liabilities(), 4).asMoney())
                + ", a funding level of " + CellFormats.percent(basis.assets() / basis.liabilities(), 0.001) + "."
                + (basis.assets() < basis.target() ? " " + targetMeaning() : "")
                + capital.map(
                                given -> " The capital is by Solvency II's standard formula of "
                                        + given.regime()
                                                .substring(given.regime().length() - 4)
                                        + ". That is a guide to choosing assets, and no regulatory return: it leaves out currency, concentration,"
                                        + " counterparty and operational risk, tax, the risk margin and the matching adjustment.")
                        .orElse("");
    }

    @Override
    public List<Chart> charts(SearchOutcome outcome) {
        return new BalanceSheetPictures(outcome).ofLiabilities();
    }

    @Override
    public List<Picture> pictures(SearchOutcome outcome, PortfolioEntry optimum) {
        return new BalanceSheetPictures(outcome).of(optimum);
    }
}
