package org.ballast.formats.output.match;

import static java.util.Objects.requireNonNull;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.measure.Estimate;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Money;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.result.MatchDocument;

/** The tables of a match. */
final class MatchExhibits {
    static final String FLOWS_NOTE =
            "In the money of the day, at the central rate of inflation. Liabilities are net of contributions.";

    private static final int MOST_IN_SUMMARY = 15;
    /** A holding worth less than this share of the largest is only rounding. */
    private static final double NEGLIGIBLE_SHARE = 1e-9;
    /** Exact rates are shown to two decimals of a percent, and exact amounts to this share of the largest. */
    private static final double PRECISION = 1e-4;

    private final MatchDocument.MatchEntry match;
    private final Map<String, Double> prices;
    private final double moneyPrecision;
    private final Money money;
    private final List<String> holdings;

    MatchExhibits(MatchDocument result) {
        match = result.match();
        money = result.labels().money();
        prices = result.matchBasis().prices();
        moneyPrecision = Math.abs(match.marketValue().value()) * PRECISION;
        Set<String> names = match.holdings().keySet();
        double largest = names.stream().mapToDouble(this::size).max().orElse(0);
        holdings = names.stream()
                .filter(name -> size(name) > NEGLIGIBLE_SHARE * largest)
                .toList();
    }

    /** The instruments that the match holds, the most valuable first. */
    List<String> largestFirst() {
        return holdings.stream()
                .sorted(Comparator.comparingDouble(this::size).reversed())
                .toList();
    }

    List<Exhibit> summary() {
        List<String> largest = largestFirst().stream().limit(MOST_IN_SUMMARY).toList();
        List<Exhibit> summary = new ArrayList<>(List.of(statistics()));
        summary.add(holdings(
                isLong() ? "The largest of its " + holdings.size() + " holdings" : "Holdings",
                holdings.stream().filter(largest::contains).toList()));
        match.held().ifPresent(held -> summary.add(held(held)));
        return summary;
    }

    List<Exhibit> detail() {
        return Stream.of(valuations(), efficient(), flows(), holdings("All holdings", isLong() ? holdings : List.of()))
                .filter(Exhibit::hasRows)
                .toList();
    }

    private boolean isLong() {
        return holdings.size() > MOST_IN_SUMMARY;
    }

    private double size(String name) {
        return Math.abs(marketValue(name).value());
    }

    Cell marketValue(String name) {
        double price = requireNonNull(prices.get(name));
        Estimate units = requireNonNull(match.holdings().get(name));
        return amount(new Estimate(units.value() * price, units.standardError() * price));
    }

    /** To its standard error, or else to the last digit of the match's cost. */
    Cell amount(Estimate amount) {
        return CellFormats.money(amount.value(), errorOr(amount, moneyPrecision));
    }

    /** The same within a sentence. */
    String words(Estimate amount) {
        return money.words(amount(amount));
    }

    String words(double exact) {
        return money.words(amount(exact));
    }

    Cell amount(double exact) {
        return CellFormats.money(exact, moneyPrecision);
    }

    static Cell percent(Estimate rate) {
        return CellFormats.percent(rate.value(), errorOr(rate, PRECISION));
    }

    static Cell percent(double exact) {
        return CellFormats.percent(exact, PRECISION);
    }

    private static double errorOr(Estimate estimate, double precision) {
        return Double.isNaN(estimate.standardError()) ? precision : estimate.standardError();
    }

    private Exhibit statistics() {
        List<List<Cell>> rows = new ArrayList<>(List.of(
                row("Market value", amount(match.marketValue())),
                row("Matching rate", percent(match.matchingRate())),
                row("Matching real rate", percent(match.matchingRealRate())),
                row("Standard deviation of the surplus, discounted", amount(match.sd())),
                row(
                        "Value for a " + Words.percent(match.probabilityOfSurplus()) + " chance of surplus",
                        amount(match.prudentValue())),
                row("Mean surplus", amount(match.meanSurplus())),
                row(
                        "Mean square surplus (" + money.unit() + ", squared)",
                        CellFormats.amount(match.meanSquareSurplus()))));
        match.fund()
                .ifPresent(fund -> rows.add(row("Bonus rate on a fund of " + words(fund), percent(match.bonusRate()))));
        return new Exhibit(
                "The match", "The surplus is what is left after the last flow.", List.of("figure", "match"), rows);
    }

    private Exhibit holdings(String title, List<String> names) {
        return Exhibit.of(
                title,
                "The holding is a bond's face value, or the value of shares on which the dividend yield is paid. The price is for 1 of it.",
                List.of("instrument", "holding", "price", "market value"),
                names,
                name -> row(
                        Phrases.title(name),
                        amount(requireNonNull(match.holdings().get(name))),
                        CellFormats.places(requireNonNull(prices.get(name)), 4),
                        marketValue(name)));
    }

    private Exhibit held(MatchDocument.HeldEntry held) {
        MatchDocument.SurplusEntry own = held.surplus();
        MatchDocument.SurplusEntry matched = held.ifMatched();
        return new Exhibit(
                "The portfolio held, worth " + words(held.marketValue()),
                "Beside it is the same money in the proportions of the match. The gain and risk are the mean and"
                        + " standard deviation of the difference, discounted. Probabilities take the surplus as normal.",
                List.of("figure", "as held", "if matched"),
                List.of(
                        row("Mean surplus", amount(own.meanSurplus()), amount(matched.meanSurplus())),
                        row("Its standard deviation", amount(own.surplusSd()), amount(matched.surplusSd())),
                        row(
                                "Probability of deficiency",
                                percent(own.probabilityOfDeficiency()),
                                percent(matched.probabilityOfDeficiency())),
                        row("Expected gain against the match", amount(held.expectedGain()), Cell.BLANK),
                        row("Risk against the match", amount(held.risk()), Cell.BLANK)));
    }

    private Exhibit valuations() {
        return sharingLastDigit(Exhibit.of(
                "Valuations",
                "Methods 1 to 3 take the assets at market value. Methods 4 and 5 discount the flows of a notional"
                        + " portfolio bought with them.",
                List.of("method", "rate", "liabilities", "assets", "deficit"),
                match.valuations(),
                each -> row(
                        each.method() + ": " + Phrases.spaced(each.name()),
                        percent(each.rate()),
                        amount(each.liabilities()),
                        amount(each.assets()),
                        amount(each.deficit()))));
    }

    private Exhibit efficient() {
        return sharingLastDigit(Exhibit.of(
                "Efficient portfolios",
                "Their holdings are in portfolios.csv.",
                List.of("price", "mean surplus", "its standard deviation", "probability of deficiency"),
                match.efficient(),
                each -> List.of(
                        CellFormats.money(each.price(), 0),
                        amount(each.surplus().meanSurplus()),
                        amount(each.surplus().surplusSd()),
                        percent(each.surplus().probabilityOfDeficiency()))));
    }

    private Exhibit flows() {
        Exhibit amounts = sharingLastDigit(Exhibit.of(
                "Flows by year",
                FLOWS_NOTE,
                List.of("years from now", "liabilities", "assets", "now held"),
                match.flows(),
                flow -> List.of(
                        CellFormats.amount(flow.time(), 0),
                        CellFormats.amount(flow.liabilities(), 0),
                        CellFormats.amount(flow.assets(), 0),
                        CellFormats.amount(flow.held().orElse(0.0), 0))));
        return match.held().isPresent() ? amounts : amounts.without("now held");
    }

    /** Rounds the amounts after the first column alike, by the largest of them. */
    private static Exhibit sharingLastDigit(Exhibit table) {
        double precision = PRECISION
                * table.rows().stream()
                        .flatMap(cells -> cells.stream().skip(1))
                        .filter(Cell::isNumber)
                        .mapToDouble(cell -> Math.abs(cell.value()))
                        .max()
                        .orElse(0);
        return Exhibit.of(
                table.title(),
                table.note(),
                table.headings(),
                table.rows(),
                cells -> Stream.concat(
                                Stream.of(cells.get(0)),
                                cells.stream()
                                        .skip(1)
                                        .map(cell -> cell.format().endsWith("%")
                                                ? cell
                                                : CellFormats.money(cell.value(), precision)))
                        .toList());
    }
}
