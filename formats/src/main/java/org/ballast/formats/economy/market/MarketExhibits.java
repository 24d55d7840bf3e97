package org.ballast.formats.economy.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ballast.engine.economy.CurveModel;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.economy.market.MarketEvidence.BondEntry;
import org.ballast.formats.economy.market.MarketEvidence.FanEntry;
import org.ballast.formats.economy.market.MarketEvidence.RatioEntry;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.EconomyExhibits;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Labels;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.exhibit.Picture;

/** Today's curves, fans of the yields, and the martingale test. */
record MarketExhibits(MarketEvidence evidence, Labels labels) {
    private static final int TERMS_DRAWN = 100;
    private static final List<Integer> TERMS_LISTED = List.of(1, 2, 5, 10, 20, 30, 50, 100, 150);
    /** A ratio that cannot vary misses 1 by no more than this. */
    private static final double ROUNDING = 1e-9;

    EconomyExhibits all() {
        List<Picture> pictures = new ArrayList<>(List.of(curves()));
        evidence.fans().forEach(fan -> pictures.add(fan(fan)));
        return new EconomyExhibits(pictures, List.of(spotRates(), assetTest(), bondTest()));
    }

    private Chart curves() {
        List<Integer> terms = IntStream.rangeClosed(1, TERMS_DRAWN).boxed().toList();
        return new Chart(
                "Today's curves",
                "Spot rates, compounded annually. The breakeven is the inflation at which the two curves pay the same.",
                new Chart.Axis("Term in years", Chart.Unit.YEAR),
                new Chart.Axis("Rate a year", Chart.Unit.PERCENT),
                List.of(
                        Chart.Series.of("Nominal", Chart.Mark.LINE, terms, term -> term, this::nominal),
                        Chart.Series.of("Real", Chart.Mark.LINE, terms, term -> term, this::real),
                        Chart.Series.of("Breakeven", Chart.Mark.LINE, terms, term -> term, this::breakeven)));
    }

    private double nominal(int term) {
        return evidence.nominalSpot()[term - 1];
    }

    private double real(int term) {
        return evidence.realSpot()[term - 1];
    }

    private double breakeven(int term) {
        return (1 + nominal(term)) / (1 + real(term)) - 1;
    }

    private static Chart fan(FanEntry fan) {
        double[][] at = fan.quantiles();
        List<Integer> years = IntStream.range(0, at.length).boxed().toList();
        return new Chart(
                "The " + fan.term() + "-year " + kind(fan.curve()) + " rate",
                "The median, and the middle 50% and 90% of the study's scenarios.",
                Chart.Axis.YEARS_FROM_NOW,
                new Chart.Axis("Spot rate", Chart.Unit.PERCENT),
                List.of(
                        Chart.Series.of("Spot rate", Chart.Mark.LINE, years, t -> t, t -> at[t][2]),
                        Chart.Series.of("Spot rate", Chart.Mark.BAND, years, t -> t, t -> at[t][0], t -> at[t][4]),
                        Chart.Series.of("Spot rate", Chart.Mark.BAND, years, t -> t, t -> at[t][1], t -> at[t][3])));
    }

    private static String kind(String curve) {
        return curve.equals(CurveModel.REAL) ? "real" : "nominal";
    }

    private Exhibit spotRates() {
        return Exhibit.of(
                "Today's spot rates",
                "Compounded annually." + source("nominal", evidence.nominalDate(), evidence.alpha())
                        + source("real", evidence.realDate(), evidence.realAlpha()),
                List.of("term", "nominal", "real", "breakeven"),
                TERMS_LISTED,
                term -> Exhibit.row(
                        Phrases.count(term, "year"), rate(nominal(term)), rate(real(term)), rate(breakeven(term))));
    }

    private static Cell rate(double rate) {
        return CellFormats.percent(rate, 1e-5);
    }

    private static String source(String kind, Optional<String> date, Optional<Double> alpha) {
        return date.map(day -> " The " + kind + " curve is that of " + day + ".")
                        .orElse("")
                + alpha.map(speed ->
                                " Smith-Wilson's speed for the " + kind + " curve is " + CellFormats.plain(speed) + ".")
                        .orElse("");
    }

    private Exhibit assetTest() {
        return Exhibit.of(
                "Martingale test of the assets",
                "The mean value of 1 invested, discounted by cash, on "
                        + Phrases.count(evidence.martingale().scenarios(), "scenario")
                        + " with every premium and spread taken out. It should be 1, and seldom miss by more than 3"
                        + " standard errors. The study itself keeps the premiums: the last column is what they add to"
                        + " cash in a year.",
                Exhibit.headings("asset", years(), "worst miss, in standard errors", "premium"),
                evidence.martingale().assets(),
                asset -> Exhibit.row(
                        Phrases.capital(labels.asset(asset.asset())),
                        cells(asset.ratios()),
                        worstMiss(asset.ratios()),
                        CellFormats.percent(
                                Math.abs(asset.premium().value()) < ROUNDING ? new Estimate(0, 0) : asset.premium())));
    }

    private Exhibit bondTest() {
        return Exhibit.of(
                "Martingale test of the curves",
                "The same for zero-coupon bonds, over their prices on today's curves. A real bond grows with prices.",
                Exhibit.headings("bond", years(), "worst miss, in standard errors"),
                evidence.martingale().bonds(),
                bond -> Exhibit.row(label(bond), cells(bond.ratios()), worstMiss(bond.ratios())));
    }

    private static String label(BondEntry bond) {
        return Phrases.capital(kind(bond.curve()))
                + (bond.term() == 0 ? ", due then" : ", due " + bond.term() + " years later");
    }

    private List<String> years() {
        return evidence.martingale().years().stream()
                .map(year -> "year " + year)
                .toList();
    }

    private static List<Cell> cells(List<RatioEntry> ratios) {
        return ratios.stream().map(entry -> CellFormats.amount(entry.ratio())).toList();
    }

    private static Cell worstMiss(List<RatioEntry> ratios) {
        return CellFormats.places(
                ratios.stream()
                        .map(RatioEntry::ratio)
                        .filter(ratio -> !(Math.abs(ratio.value() - 1) <= ROUNDING))
                        .mapToDouble(ratio -> Math.abs(ratio.value() - 1) / ratio.standardError())
                        .max()
                        .orElse(0),
                1);
    }
}
