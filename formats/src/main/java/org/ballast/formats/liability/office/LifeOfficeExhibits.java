package org.ballast.formats.liability.office;

import java.util.List;
import org.ballast.engine.Quantity;
import org.ballast.formats.output.mix.AccountFan;
import org.ballast.formats.output.mix.ModelExhibits;

/** What a report says of a life office. Its components are read from the model's settings. */
record LifeOfficeExhibits(String onRuin) implements ModelExhibits {
    @Override
    public String payoutMeaning(String horizon) {
        return "the dividends, accumulated for " + horizon
                + ". Ruin means that assets fall below the statutory reserve plus the guarantee fund";
    }

    @Override
    public List<AccountFan> fans(List<Quantity> accounts) {
        String survivors = onRuin.equals("wind_up") ? " An office that has been wound up is left out." : "";
        return List.of(
                AccountFan.of("assets", survivors),
                AccountFan.of("statutory", survivors),
                AccountFan.of("realistic", survivors),
                AccountFan.ofDividends("dividend"),
                AccountFan.of(
                        "published_free_asset_ratio",
                        "Assets less the statutory reserve, over assets, after the dividend." + survivors));
    }
}
