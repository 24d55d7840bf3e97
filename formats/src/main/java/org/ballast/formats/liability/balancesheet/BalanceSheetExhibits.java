package org.ballast.formats.liability.balancesheet;

import static java.util.Objects.requireNonNull;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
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

    private static final int MOST_SIDE_BY_SIDE = 4;

    record Target(double fundingLevel, double discountSpread) {}

    record Capital(String regime) {}

    @Override
    public String payoutMeaning(String horizon) {
        return "the surplus of assets over liabilities after " + horizon + ". Ruin means that the assets "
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
            String to = whole(Math.max(from, strategy.to().orElseThrow()));
            sentences.add(
                    to.equals(whole(from))
                            ? "The fund moves into the safe mix once it is " + to + " funded."
                            : "The fund moves into the safe mix as its funding level rises from " + whole(from) + " to "
                                    + to + ".");
        });
        return sentences.isEmpty() ? List.of() : List.of(String.join(" ", sentences));
    }

    private static String whole(double fraction) {
        return CellFormats.percent(fraction, 0.01).text();
    }

    @Override
    public List<Exhibit> summary(SearchOutcome outcome) {
        return List.of(headlines(outcome), today(StatedBasis.of(outcome)));
    }

    private Exhibit today(StatedBasis basis) {
        ToDoubleFunction<List<Double>> total =
                byYear -> byYear.stream().mapToDouble(Double::doubleValue).sum();
        return new Exhibit(
                "The balance sheet today",
                "The target is " + Words.percent(target.fundingLevel()) + " of the liabilities, discounted at "
                        + (target.discountSpread() == 0 ? "" : Words.percent(target.discountSpread()) + " over ")
                        + "the curve. A basis point is 0.01%.",
                List.of("figure", "value"),
                List.of(
                        row("Assets", CellFormats.digits(basis.assets(), 4)),
                        row("Liabilities", CellFormats.digits(basis.liabilities(), 4)),
                        row("Funding level", CellFormats.percent(basis.assets() / basis.liabilities(), 0.001)),
                        row("Assets that would meet the target", CellFormats.digits(basis.target(), 4)),
                        row(
                                "Duration of the liabilities",
                                CellFormats.of(new Estimate(basis.duration(), 0.1), Quantity.Unit.YEARS)),
                        row(
                                "Their rise if yields fall a basis point",
                                CellFormats.digits(
                                        total.applyAsDouble(
                                                basis.sensitivities().interest()),
                                        3)),
                        row(
                                "Their rise if expected inflation rises one",
                                CellFormats.digits(
                                        total.applyAsDouble(
                                                basis.sensitivities().inflation()),
                                        3))));
    }

    private Exhibit headlines(SearchOutcome outcome) {
        List<String> headings = new ArrayList<>(List.of("figure"));
        List<PortfolioEntry> portfolios = new ArrayList<>();
        outcome.result().held().ifPresent(held -> {
            headings.add("now held");
            portfolios.add(held);
        });
        List<OptimumEntry> optima = outcome.result().optima();
        optima.stream().limit(MOST_SIDE_BY_SIDE).forEach(optimum -> {
            headings.add(optima.size() == 1 ? "advised" : optimum.objective());
            portfolios.add(optimum.best());
        });
        boolean hasSwaps = portfolios.stream()
                .anyMatch(each -> StatedStrategy.of(each).swaps().interest() > 0);
        List<String> paths = HEADLINES.stream()
                .filter(key -> hasSwaps || !key.equals("collateral_headroom"))
                .filter(key -> !key.equals("chance_of_target")
                        || StatedBasis.of(outcome).assets()
                                < StatedBasis.of(outcome).target())
                .map(key -> FIGURES + key)
                .filter(portfolios.get(0).score().figures()::containsKey)
                .toList();
        return Exhibit.of("Funding and risk", meanings(hasSwaps), headings, paths, path -> {
            Quantity figure = outcome.result().figure(path);
            return row(
                    figure.label(),
                    portfolios.stream()
                            .map(each -> headline(
                                    requireNonNull(each.score().figures().get(path)), figure.unit()))
                            .toList());
        });
    }

    /** An exact figure would otherwise have more digits than anyone can use. */
    private static Cell headline(Estimate value, Quantity.Unit unit) {
        double finest = unit == Quantity.Unit.AMOUNT ? Math.abs(value.value()) / 1000 : 0.001;
        return CellFormats.of(new Estimate(value.value(), Math.max(value.standardError(), finest)), unit);
    }

    private String meanings(boolean hasSwaps) {
        return "The value at risk is the fall in surplus over the first year that one scenario in twenty exceeds. A hedge ratio is"
                + " the share of the liabilities' movement that the bonds and swaps match."
                + (hasSwaps
                        ? " The headroom is the rise in yields, up to 20%, at which losses on the swaps would use up the cash and government bonds."
                        : "")
                + capital.map(
                                given ->
                                        " The solvency ratio is today's surplus over the capital required by Solvency II's standard formula of "
                                                + given.regime()
                                                        .substring(
                                                                given.regime().length() - 4)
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
