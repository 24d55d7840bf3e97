package org.ballast.formats.liability.cashflows;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.flows.GivenFlows;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Table;

/** Reads {@code model: cash_flows}. */
@AutoService(ModelProvider.class)
public final class CashFlowsProvider implements LiabilityProvider {
    private static final List<String> KINDS = List.of("fixed", "index_linked");

    @Override
    public String key() {
        return "cash_flows";
    }

    @Override
    public List<Starter> starters() {
        return List.of(new Starter("cash_flows", "cash-flows"));
    }

    @Override
    public ModelExhibits exhibits(JsonNode settings) {
        return RecordJson.read(settings, CashFlowsExhibits.class);
    }

    @Override
    public Liabilities read(Section section, Liabilities.Context context) {
        section.allow("model", "initial_assets", "fixed", "index_linked", "file", "sheet", "decimal", "reserve");
        double assets = section.get("initial_assets").number(0, Liabilities.MAX_AMOUNT);
        KINDS.forEach(kind -> section.either("file", kind));
        List<double[]> payments = section.has("file")
                ? fromFile(section, context.files())
                : KINDS.stream().map(kind -> listed(section.get(kind))).toList();
        int last = payments.stream().mapToInt(each -> each.length).max().orElse(0);
        if (last == 0) {
            throw section.whole().fatal("there are no payments; list them under fixed or index_linked, or name a file");
        }
        GivenFlows.Reserve reserve = section.get("reserve")
                .ifGiven(given -> reserve(given, context.economy()))
                .orElse(null);
        int years = context.horizon().endingAt(last);
        if (years < last && reserve == null) {
            section.whole()
                    .reject("the payments run for " + last + " years and the scenarios for " + years
                            + "; project more years, or give a reserve to value the rest");
        }
        return new Liabilities(new GivenFlows(assets, payments.get(0), payments.get(1), reserve), years);
    }

    private static GivenFlows.Reserve reserve(Setting setting, Economy economy) {
        Section section = setting.section("interest", "real_interest", "accumulate_in", "accumulate_at");
        return new GivenFlows.Reserve(
                section.get("interest").or(0).rate(-0.2, 0.5),
                section.get("real_interest").or(0).rate(-0.2, 0.5),
                Liabilities.reinvestment(section, economy));
    }

    private static double[] listed(Setting list) {
        return list.items(Sampling.MAX_YEARS).stream()
                .mapToDouble(item -> item.number(-Liabilities.MAX_AMOUNT, Liabilities.MAX_AMOUNT))
                .toArray();
    }

    private static List<double[]> fromFile(Section section, StudyFiles files) {
        Table table = files.table(section, List.of("year", "fixed", "index_linked"));
        int yearColumn = table.require("year");
        int[] columns = KINDS.stream().mapToInt(table::find).toArray();
        if (columns[0] < 0 && columns[1] < 0) {
            throw table.headerFault("there is no column of payments; head one fixed or index_linked");
        }
        double[][] payments = new double[KINDS.size()][Sampling.MAX_YEARS];
        BitSet seen = new BitSet();
        table.forEach(row -> {
            int year = row.whole(yearColumn, 1, Sampling.MAX_YEARS);
            if (year > 0 && seen.get(year)) {
                row.reject("there is a second row for year " + year + "; add the two together");
            }
            seen.set(year);
            for (int kind = 0; kind < columns.length && year > 0; kind++) {
                payments[kind][year - 1] = row.has(columns[kind])
                        ? row.number(columns[kind], -Liabilities.MAX_AMOUNT, Liabilities.MAX_AMOUNT)
                        : 0;
            }
        });
        int last = seen.length() - 1;
        files.warnOfUnused(table, IntStream.concat(IntStream.of(yearColumn), Arrays.stream(columns)));
        if (seen.cardinality() < last) {
            files.warn(
                    table.name(),
                    "there is no row for year " + seen.nextClearBit(1) + ". Years left out have no payment.");
        }
        files.noteReading(table.name(), table.description() + "; payments in years 1 to " + last);
        return Arrays.stream(payments).map(each -> Arrays.copyOf(each, last)).toList();
    }
}
