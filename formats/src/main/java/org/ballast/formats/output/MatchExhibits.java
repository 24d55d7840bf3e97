package org.ballast.formats.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ballast.engine.Words;

/** The tables of a match. */
final class MatchExhibits {
    static final String FLOWS_NOTE =
            "In the money of the day, at the central rate of inflation. Liabilities are net of contributions.";

    private static final int MOST_IN_SUMMARY = 15;
    /** A holding worth less than this share of the largest is only rounding. */
    private static final double DUST = 1e-9;

    private final JsonNode match;
    private final JsonNode prices;
    private final List<String> holdings;

    MatchExhibits(JsonNode result) {
        match = result.path("match");
        prices = result.at("/basis/prices");
        List<String> names = Json.keys(match.path("holdings"));
        double largest = names.stream().mapToDouble(this::size).max().orElse(0);
        holdings = names.stream().filter(name -> size(name) > DUST * largest).toList();
    }

    List<Exhibit> summary() {
        List<String> largest = holdings.stream()
                .sorted(Comparator.comparingDouble(this::size).reversed())
                .limit(MOST_IN_SUMMARY)
                .toList();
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
        detail.removeIf(exhibit -> exhibit.rows().isEmpty());
        return detail;
    }

    private boolean isLong() {
        return holdings.size() > MOST_IN_SUMMARY;
    }

    private double value(String name) {
        return match.path("holdings").path(name).asDouble() * prices.path(name).asDouble();
    }

    private double size(String name) {
        return Math.abs(value(name));
    }

    private Exhibit statistics() {
        String probability = Words.percent(match.path("probability_of_surplus").asDouble());
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Market value", Figures.amount(match, "market_value")),
                List.of("Matching rate", percent(match, "matching_rate")),
                List.of("Matching real rate", percent(match, "matching_real_rate")),
                List.of("S.D.", Figures.amount(match, "sd")),
                List.of("Value for a " + probability + " chance of surplus", Figures.amount(match, "prudent_value")),
                List.of("Mean surplus", Figures.amount(match, "mean_surplus")),
                List.of("Mean square surplus", Figures.amount(match, "mean_square_surplus"))));
        if (match.has("fund")) {
            rows.add(List.of("Bonus rate on a fund of " + Figures.amount(match, "fund"), percent(match, "bonus_rate")));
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
                        .map(name -> {
                            double error = Json.number(match.path("holdings_se").path(name));
                            double price = prices.path(name).asDouble();
                            return List.of(
                                    name,
                                    Figures.amount(
                                            match.path("holdings").path(name).asDouble(), error),
                                    Figures.amount(price, Double.NaN),
                                    Figures.amount(value(name), error * price));
                        })
                        .toList());
    }

    private Exhibit held() {
        JsonNode held = match.path("held");
        JsonNode matched = held.path("if_matched");
        String deficiency = "probability_of_deficiency";
        return new Exhibit(
                "The portfolio held, worth " + Figures.amount(held, "market_value"),
                "Beside it is the same money in the proportions of the match. The gain and risk are the mean and"
                        + " standard deviation of the difference, discounted. Probabilities take the surplus as normal.",
                List.of("figure", "as held", "if matched"),
                List.of(
                        List.of(
                                "Mean surplus",
                                Figures.amount(held, "mean_surplus"),
                                Figures.amount(matched, "mean_surplus")),
                        List.of(
                                "Its standard deviation",
                                Figures.amount(held, "surplus_sd"),
                                Figures.amount(matched, "surplus_sd")),
                        List.of("Probability of deficiency", percent(held, deficiency), percent(matched, deficiency)),
                        List.of("Expected gain against the match", Figures.amount(held, "expected_gain"), ""),
                        List.of("Risk against the match", Figures.amount(held, "risk"), "")));
    }

    private Exhibit valuations() {
        return table(
                "Valuations",
                "Methods 1 to 3 take the assets at market value. Methods 4 and 5 discount the flows of a notional"
                        + " portfolio bought with them.",
                "valuations",
                each -> each.path("method").asInt() + ": "
                        + spaced(each.path("name").asText()),
                List.of("method", "rate", "liabilities", "assets", "deficit"));
    }

    private Exhibit efficient() {
        return table(
                "Efficient portfolios",
                "Their holdings are in portfolios.csv.",
                "efficient",
                each -> Figures.amount(each, "price"),
                List.of("price", "mean_surplus", "surplus_sd", "probability_of_deficiency"));
    }

    private Exhibit flows() {
        return table(
                "Flows by year",
                FLOWS_NOTE,
                "flows",
                each -> Figures.amount(each, "year"),
                Json.keys(match.at("/flows/0")));
    }

    /** A row for each item of a list in the result, with a column for each key. */
    private Exhibit table(String title, String note, String list, Function<JsonNode, String> label, List<String> keys) {
        return new Exhibit(
                title,
                note,
                keys.stream().map(MatchExhibits::spaced).toList(),
                match.path(list)
                        .valueStream()
                        .map(item -> Stream.concat(
                                        Stream.of(label.apply(item)),
                                        keys.stream().skip(1).map(key -> cell(item, key)))
                                .toList())
                        .toList());
    }

    private static String cell(JsonNode item, String key) {
        return key.equals("rate") || key.startsWith("probability") ? percent(item, key) : Figures.amount(item, key);
    }

    private static String spaced(String key) {
        return key.replace('_', ' ');
    }

    /** To two decimals, unless a standard error says otherwise. */
    private static String percent(JsonNode holder, String key) {
        double value = Json.number(holder.path(key));
        return holder.has(key + "_se") || Double.isNaN(value)
                ? Figures.percent(holder, key)
                : String.format(Locale.ROOT, "%.2f%%", Math.rint(1e4 * value) / 100 + 0.0);
    }
}
