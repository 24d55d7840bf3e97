package org.ballast.formats.match;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.match.flow.Earnings;
import org.ballast.engine.match.flow.Increases;
import org.ballast.engine.match.flow.NetLiabilities;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.match.flow.Timeline;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;

/** Reads the {@code liabilities} of a match: {@code model: cash_flows}, with pensions and contributions besides. */
final class MatchFlowsReader {
    private static final List<String> KINDS = List.of("fixed", "index_linked", "pensions", "contributions");
    private static final List<String> COLUMNS =
            List.of("year", "fixed", "index_linked", "pensions", "contributions", "retirement_year");
    private static final int MAX_GROUPS = 1000;

    private final Earnings earnings;
    private final Increases increases;
    private final List<Payment> benefits = new ArrayList<>();
    private final List<Payment> contributions = new ArrayList<>();

    private MatchFlowsReader(Earnings earnings, Increases increases) {
        this.earnings = earnings;
        this.increases = increases;
    }

    static NetLiabilities read(Section section, Timeline timeline, StudyFiles files) {
        section.get("model").word(List.of("cash_flows"));
        section.allow(Stream.concat(
                        KINDS.stream(),
                        Stream.of(
                                "model",
                                "initial_assets",
                                "earnings_over_prices",
                                "increases",
                                "file",
                                "sheet",
                                "decimal"))
                .toList());
        KINDS.forEach(kind -> section.either("file", kind));
        MatchFlowsReader reader = new MatchFlowsReader(
                new Earnings(section.get("earnings_over_prices").or(0).rate(-0.2, 0.2), timeline),
                increases(section.get("increases")));
        if (section.has("file")) {
            reader.readFile(files.table(section, COLUMNS), files);
        } else {
            reader.readLists(section);
        }
        return section.build(() -> new NetLiabilities(reader.benefits, reader.contributions));
    }

    private static Increases increases(Setting setting) {
        Section section = setting.section("fixed", "prices_less", "share_of_prices");
        section.either("fixed", "prices_less");
        section.either("fixed", "share_of_prices");
        section.either("prices_less", "share_of_prices");
        if (section.has("prices_less")) {
            return Increases.pricesLess(section.get("prices_less").rate(-0.2, 0.2));
        }
        return section.has("share_of_prices")
                ? Increases.share(section.get("share_of_prices").rate(0, 1))
                : Increases.fixed(section.get("fixed").or(0).rate(-0.2, 0.2));
    }

    private void readLists(Section section) {
        benefits.addAll(listed(section.get("fixed"), 1, Payment::fixed));
        benefits.addAll(listed(section.get("index_linked"), 1, Payment::linked));
        for (Setting item : section.get("pensions").items(MAX_GROUPS)) {
            Section group = item.section("retirement_year", "payments", "increases");
            int retirement = group.get("retirement_year").integer(0, Timeline.MAX_DATES);
            Increases own = group.has("increases") ? increases(group.get("increases")) : increases;
            if (!group.has("payments")) {
                group.get("payments").reject("this is missing; list the payments, from the year of retirement");
            }
            benefits.addAll(listed(
                    group.get("payments"),
                    Math.max(retirement, 1),
                    (date, amount) -> earnings.pension(date(retirement), date, amount, own)));
        }
        contributions.addAll(listed(section.get("contributions"), 1, earnings::contribution));
    }

    /** The payment is made from its date and amount. */
    private List<Payment> listed(Setting list, int firstYear, BiFunction<Integer, Double, Payment> payment) {
        List<Setting> items = list.items(Timeline.MAX_DATES + 1 - firstYear);
        return IntStream.range(0, items.size())
                .mapToObj(i -> payment.apply(
                        date(firstYear + i), items.get(i).number(-Liabilities.MAX_AMOUNT, Liabilities.MAX_AMOUNT)))
                .toList();
    }

    /** A row for each year, or for each year and year of retirement. */
    private void readFile(Table table, StudyFiles files) {
        int yearColumn = table.require("year");
        if (KINDS.stream().allMatch(kind -> table.find(kind) < 0)) {
            throw table.headerFault("there is no column of payments; head one " + String.join(", ", KINDS));
        }
        int pensionColumn = table.find("pensions");
        int retirementColumn = pensionColumn < 0 ? table.find("retirement_year") : table.require("retirement_year");
        if (retirementColumn >= 0) {
            table.require("pensions");
        }
        Set<List<Integer>> seen = new HashSet<>();
        List<String> blank = new ArrayList<>(
                KINDS.stream().filter(kind -> table.find(kind) >= 0).toList());
        int rows = table.forEach(row -> {
            blank.removeIf(kind -> row.has(table.find(kind)));
            int year = row.whole(yearColumn, 1, Timeline.MAX_DATES);
            if (year == 0) {
                return;
            }
            int retirement =
                    row.has(pensionColumn) || row.has(retirementColumn) ? row.whole(retirementColumn, 0, year) : -1;
            if (row.isSound() && !seen.add(List.of(year, retirement))) {
                row.reject("there is a second row for year " + year
                        + (retirement < 0 ? "" : " and retirement_year " + retirement) + "; add the two together");
            }
            benefits.add(Payment.fixed(date(year), amount(row, table.find("fixed"))));
            benefits.add(Payment.linked(date(year), amount(row, table.find("index_linked"))));
            benefits.add(
                    earnings.pension(date(Math.max(retirement, 0)), date(year), amount(row, pensionColumn), increases));
            contributions.add(earnings.contribution(date(year), amount(row, table.find("contributions"))));
        });

        files.warnOfUnused(table, COLUMNS.stream().mapToInt(table::find));
        blank.forEach(kind -> files.warn(table.name(), "the column " + kind + " is blank in every row."));
        int last = seen.stream().mapToInt(key -> key.get(0)).max().orElseThrow();
        IntStream.range(1, last)
                .filter(year -> seen.stream().noneMatch(key -> key.get(0) == year))
                .findFirst()
                .ifPresent(year -> files.warn(
                        table.name(), "no row has year " + year + ", so it and any others left out have no payment."));
        files.noteReading(table.name(), table.description() + "; " + rows + " rows of payments, up to year " + last);
    }

    private int date(int year) {
        return earnings.timeline().date(year);
    }

    private static double amount(Row row, int column) {
        return row.has(column) ? row.number(column, -Liabilities.MAX_AMOUNT, Liabilities.MAX_AMOUNT) : 0;
    }
}
