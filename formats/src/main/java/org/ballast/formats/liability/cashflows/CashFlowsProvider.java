package org.ballast.formats.liability.cashflows;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.liability.flows.GivenFlows;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code model: cash_flows}. */
@AutoService(ModelProvider.class)
public final class CashFlowsProvider implements LiabilityProvider {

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
        List<double[]> payments = PaymentsReader.read(
                section, PaymentsReader.PLAIN_KINDS, context.files(), context.files()::warnOfUnused);
        int last = payments.stream().mapToInt(each -> each.length).max().orElse(0);
        if (payments.stream().flatMapToDouble(Arrays::stream).allMatch(payment -> payment <= 0)) {
            section.whole()
                    .warn(
                            "no payment is positive, and a negative one is income, so nothing is owed. Write what is paid out as positive.");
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
}
