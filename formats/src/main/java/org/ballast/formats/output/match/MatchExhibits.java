package org.ballast.formats.output.match;

import static org.ballast.formats.output.exhibit.Exhibit.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;

/** The tables of a match. */
final class MatchExhibits {
    static final String FLOWS_NOTE =
            "In the money of the day, at the central rate of inflation. Liabilities are net of contributions.";

    private static final int MOST_IN_SUMMARY = 15;
    /** A holding worth less than this share of the largest is only rounding. */
    private static final double DUST = 1e-9;

    private final JsonNode match;
    private final JsonNode prices;
    private final double precision;
    private final List<String> holdings;

    MatchExhibits(JsonNode result) {
        match = result.path("match");
        prices = result.at("/basis/prices");
        precision = Math.abs(match.path("market_value").asDouble()) / 10_000;
        List<String> names = keys(match.path("holdings"));
        double largest = names.stream().mapToDouble(this::size).max().orElse(0);
        holdings = names.stream().filter(name -> size(name) > DUST * largest).toList();
    }

    /** The instruments that the match holds, the most valuable first. */
    List<String> largestFirst() {
        return holdings.stream()
                .sorted(Comparator.comparingDouble(this::size).reversed())
                .toList();
    }

    List<Exhibit> summary() {
        List<String> largest = largestFirst().stream().limit(MOST_IN_SUMMARY).toList();
        List<Exhibit> summary = new ArrayList<>();
        summary.add(statistics());
        summary.add(holdings(
                isLong() ? "The largest of its " + holdings.size() + " holdings" : "Holdings",
                holdings.stream().filter(largest::contains).toList()));
        if (match.has("held")) {
            summary.add(held());
        }
        return summary;
    }

    List<Exhibit> detail() {
        List<Exhibit> detail = new ArrayList<>(List.of(valuations(), efficient(), flows()));
        if (isLong()) {
            detail.add(holdings("All holdings", holdings));
        }
        return detail.stream().filter(Exhibit::hasRows).toList();
    }

    private boolean isLong() {
        return holdings.size() > MOST_IN_SUMMARY;
    }

    private double size(String name) {
        return Math.abs(value(name).value());
    }

    /** The market value of a holding. */
    Cell value(String name) {
        double price = prices.path(name).asDouble();
        return CellFormats.amount(
                match.path("holdings").path(name).asDouble() * price,
                match.path("holdings_se").path(name).asDouble(precision / price) * price);
    }

    /** An amount of money, to its standard error or else to the last digit of the match's cost. */
    Cell money(JsonNode holder, String key) {
        return CellFormats.amount(
                CellFormats.number(holder, key), holder.path(key + "_se").asDouble(precision));
    }

    private Exhibit statistics() {
        String probability = Words.percent(match.path("probability_of_surplus").asDouble());
        List<List<Cell>> rows = new ArrayList<>(List.of(
                row("Market value", money(match, "market_value")),
                row("Matching rate", percent(match, "matching_rate")),
                row("Matching real rate", percent(match, "matching_real_rate")),
                row("S.D.", money(match, "sd")),
                row("Value for a " + probability + " chance of surplus", money(match, "prudent_value")),
                row("Mean surplus", money(match, "mean_surplus")),
                row("Mean square surplus", CellFormats.amount(match, "mean_square_surplus"))));
        if (match.has("fund")) {
            rows.add(row("Bonus rate on a fund of " + money(match, "fund"), percent(match, "bonus_rate")));
        }
        return new Exhibit(
                "The match",
                "The surplus is what is left after the last flow. S.D. is its standard deviation, discounted at the"
                        + " matching rate, which is the rate that values the liabilities at the market value.",
                List.of("figure", "value"),
                rows);
    }

    private Exhibit holdings(String title, List<String> names) {
        return new Exhibit(
                title,
                "A unit is 1 nominal of a bond, or shares on which the dividend yield is paid.",
                List.of("instrument", "units", "price", "market value"),
                names.stream()
                        .map(name -> row(
                                name,
                                CellFormats.amount(
                                        CellFormats.number(match.path("holdings"), name),
                                        match.path("holdings_se").path(name).asDouble(precision)),
                                CellFormats.places(prices.path(name).asDouble(), 4),
                                value(name)))
                        .toList());
    }

    private Exhibit held() {
        JsonNode held = match.path("held");
        JsonNode matched = held.path("if_matched");
        String deficiency = "probability_of_deficiency";
        return new Exhibit(
                "The portfolio held, worth " + money(held, "market_value"),
                "Beside it is the same money in the proportions of the match. The gain and risk are the mean and"
                        + " standard deviation of the difference, discounted. Probabilities take the surplus as normal.",
                List.of("figure", "as held", "if matched"),
                List.of(
                        row("Mean surplus", money(held, "mean_surplus"), money(matched, "mean_surplus")),
                        row("Its standard deviation", money(held, "surplus_sd"), money(matched, "surplus_sd")),
                        row("Probability of deficiency", percent(held, deficiency), percent(matched, deficiency)),
                        row("Expected gain against the match", money(held, "expected_gain"), Cell.BLANK),
                        row("Risk against the match", money(held, "risk"), Cell.BLANK)));
    }

    private Exhibit valuations() {
        return table(
                "Valuations",
                "Methods 1 to 3 take the assets at market value. Methods 4 and 5 discount the flows of a notional"
                        + " portfolio bought with them.",
                "valuations",
                each -> Cell.of(each.path("method").asInt() + ": "
                        + Phrases.spaced(each.path("name").asText())),
                List.of("method", "rate", "liabilities", "assets", "deficit"));
    }

    private Exhibit efficient() {
        return table(
                "Efficient portfolios",
                "Their holdings are in portfolios.csv.",
                "efficient",
                each -> CellFormats.amount(each, "price"),
                List.of("price", "mean_surplus", "surplus_sd", "probability_of_deficiency"));
    }

    private Exhibit flows() {
        return table(
                "Flows by year",
                FLOWS_NOTE,
                "flows",
                each -> CellFormats.amount(each, "year"),
                keys(match.at("/flows/0")));
    }

    /** A row for each item of a list in the result, with a column for each key. Its amounts share their last digit. */
    private Exhibit table(String title, String note, String list, Function<JsonNode, Cell> label, List<String> keys) {
        double largest = match.path(list)
                .valueStream()
                .flatMapToDouble(item -> keys.stream()
                        .skip(1)
                        .mapToDouble(key -> Math.abs(item.path(key).asDouble())))
                .max()
                .orElse(0);
        return new Exhibit(
                title,
                note,
                keys.stream()
                        .map(key -> Phrases.spaced(key.replace("_sd", "_s.d.")))
                        .toList(),
                match.path(list)
                        .valueStream()
                        .map(item -> Stream.concat(
                                        Stream.of(label.apply(item)),
                                        keys.stream().skip(1).map(key -> cell(item, key, largest / 10_000)))
                                .toList())
                        .toList());
    }

    private static Cell cell(JsonNode item, String key, double precision) {
        return key.equals("rate") || key.startsWith("probability")
                ? percent(item, key)
                : CellFormats.amount(
                        CellFormats.number(item, key), item.path(key + "_se").asDouble(precision));
    }

    private static List<String> keys(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** To two decimals, unless a standard error says otherwise. */
    static Cell percent(JsonNode holder, String key) {
        return CellFormats.percent(
                CellFormats.number(holder, key), holder.path(key + "_se").asDouble(1e-4));
    }
}
