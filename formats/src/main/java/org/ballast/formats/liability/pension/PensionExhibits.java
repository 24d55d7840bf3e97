package org.ballast.formats.liability.pension;

import static org.ballast.formats.output.exhibit.Exhibit.headings;
import static org.ballast.formats.output.exhibit.Exhibit.row;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.engine.Quantity;
import org.ballast.engine.Words;
import org.ballast.formats.output.exhibit.Cell;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.exhibit.Chart;
import org.ballast.formats.output.exhibit.Exhibit;
import org.ballast.formats.output.exhibit.Phrases;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.mix.AccountFan;
import org.ballast.formats.output.mix.CriterionWording;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.output.mix.SearchOutcome;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.output.result.StudySettings;

/**
 * A pension scheme's three tables for each portfolio and year, and fans of the figures that it is run by. Its components
 * are read from the model's settings.
 */
record PensionExhibits(String valuation, double minFunding) implements ModelExhibits {
    private static final List<String> COLUMNS =
            List.of("1%", "5%", "10%", "25%", "expected", "75%", "90%", "95%", "99%");

    /** One year of an account, in the model's tables. */
    private record Spread(
            int year,
            double expected,
            double p1,
            double p5,
            double p10,
            double p25,
            double p75,
            double p90,
            double p95,
            double p99) {}

    @Override
    public String payoutName() {
        return "final surplus";
    }

    @Override
    public String payoutMeaning(String horizon) {
        return "the assets less the liabilities after " + horizon + ". Ruin means that funding falls below "
                + Words.percent(minFunding);
    }

    @Override
    public Optional<CriterionWording> wording(StudySettings.ObjectiveSettings objective) {
        return objective.criterion().equals("contribution_rate")
                ? Optional.of(CriterionWording.rate("least expected contribution rate", "expected contribution rate"))
                : Optional.empty();
    }

    @Override
    public List<AccountFan> fans(List<Quantity> accounts) {
        return List.of(AccountFan.of("assets", ""), AccountFan.of("liabilities", ""));
    }

    private Stream<String> mainAccounts(SearchOutcome outcome) {
        return Stream.of(valuation + "_funding_level", valuation + "_contribution_rate", "discontinuance_ratio")
                .filter(account -> outcome.result().tables().stream()
                        .allMatch(entry -> entry.tables().has(account)));
    }

    private static List<Spread> years(MixDocument.TablesEntry entry, String account) {
        return RecordJson.readList(entry.tables().path(account), Spread.class);
    }

    @Override
    public List<Exhibit> summary(SearchOutcome outcome) {
        int horizon = (int) outcome.settings().scenarios().years();
        return mainAccounts(outcome)
                .map(account -> Exhibit.of(
                        title(account) + " in year " + horizon,
                        "Each column is the level that so many scenarios fall below.",
                        headings("portfolio", COLUMNS),
                        outcome.result().tables(),
                        entry -> spreadRow(
                                outcome.name(entry.portfolio()),
                                account,
                                years(entry, account).get(horizon))))
                .toList();
    }

    @Override
    public List<Exhibit> detail(SearchOutcome outcome) {
        return outcome.result().tables().stream()
                .flatMap(entry -> Stream.of(
                        byYear(
                                outcome,
                                "Discontinuance",
                                entry,
                                "The adjusted ratio is the cover for active members once pensioners are provided for.",
                                "discontinuance_ratio",
                                "adjusted_discontinuance_ratio"),
                        byYear(
                                outcome,
                                "Funding",
                                entry,
                                "DCF values the assets by discounted cash flow.",
                                "assets",
                                "dcf_assets",
                                "smoothed_assets",
                                "liabilities",
                                "market_funding_level",
                                "dcf_funding_level",
                                "smoothed_funding_level"),
                        byYear(
                                outcome,
                                "Contribution rates",
                                entry,
                                "As a share of pay. A negative rate is a surplus too large for a holiday to use up.",
                                "market_contribution_rate",
                                "dcf_contribution_rate",
                                "smoothed_contribution_rate")))
                .filter(exhibit -> !exhibit.rows().isEmpty())
                .toList();
    }

    private static Exhibit byYear(
            SearchOutcome outcome, String title, MixDocument.TablesEntry entry, String note, String... accounts) {
        List<List<Cell>> rows = new ArrayList<>();
        for (String account : accounts) {
            years(entry, account)
                    .forEach(year -> rows.add(spreadRow(title(account) + ", year " + year.year(), account, year)));
        }
        return new Exhibit(title + ": " + outcome.name(entry.portfolio()), note, headings("figure", COLUMNS), rows);
    }

    private static List<Cell> spreadRow(String label, String account, Spread year) {
        boolean isMoney = account.endsWith("assets") || account.equals("liabilities");
        return row(
                Phrases.capital(label),
                Stream.of(
                                year.p1(),
                                year.p5(),
                                year.p10(),
                                year.p25(),
                                year.expected(),
                                year.p75(),
                                year.p90(),
                                year.p95(),
                                year.p99())
                        .map(value -> isMoney
                                ? CellFormats.money(value, Math.abs(year.expected()) / 1000)
                                : CellFormats.percent(value, account.endsWith("rate") ? 0.001 : 0.01))
                        .toList());
    }

    private static String title(String account) {
        return Phrases.title(account.replace("dcf", "DCF").replaceFirst("market_(.*)", "$1 at market value"));
    }

    @Override
    public List<Chart> charts(SearchOutcome outcome) {
        return mainAccounts(outcome)
                .map(account -> new Chart(
                        title(account),
                        "Lines are expected values; bands hold the middle 90% of scenarios.",
                        Chart.Axis.YEARS_FROM_NOW,
                        new Chart.Axis(
                                account.endsWith("rate") ? "Share of pay" : "Assets over liabilities",
                                Chart.Unit.PERCENT),
                        outcome.result().tables().stream()
                                .flatMap(entry -> fan(outcome.name(entry.portfolio()), years(entry, account)))
                                .toList()))
                .toList();
    }

    private static Stream<Chart.Series> fan(String name, List<Spread> years) {
        return Stream.of(
                Chart.Series.of(name, Chart.Mark.BAND, years, Spread::year, Spread::p5, Spread::p95),
                Chart.Series.of(name, Chart.Mark.LINE, years, Spread::year, Spread::expected));
    }
}
