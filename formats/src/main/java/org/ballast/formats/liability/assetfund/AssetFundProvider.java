package org.ballast.formats.liability.assetfund;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.List;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.fund.AssetFund;
import org.ballast.engine.liability.fund.Guarantee;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code model: asset_fund}. */
@AutoService(ModelProvider.class)
public final class AssetFundProvider implements LiabilityProvider {
    @Override
    public String key() {
        return "asset_fund";
    }

    @Override
    public List<Starter> starters() {
        return List.of(new Starter("asset_fund", "asset-fund"));
    }

    @Override
    public ModelExhibits exhibits(JsonNode settings) {
        return RecordJson.read(settings, AssetFundExhibits.class);
    }

    @Override
    public Liabilities read(Section section, Liabilities.Context context) {
        section.allow("model", "amount", "holding", "guarantee");
        double amount = section.get("amount").or(1).number(1e-9, Liabilities.MAX_AMOUNT);
        boolean rebalanced = !section.get("holding").isSecondOf("rebalanced", "buy_and_hold");
        Guarantee guarantee =
                section.get("guarantee").ifGiven(AssetFundProvider::guarantee).orElse(null);
        return new Liabilities(
                new AssetFund(amount, rebalanced, guarantee), context.horizon().openEnded());
    }

    private static Guarantee guarantee(Setting setting) {
        Section section = setting.section("rate", "terms");
        return new Guarantee(
                section.get("rate").rate(-0.5, 0.5),
                section.get("terms").or(Terms.NOMINAL).choice(Terms.class));
    }
}
