package org.ballast.formats.liability.assetfund;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.Quantity;
import org.ballast.formats.output.mix.AccountFan;
import org.ballast.formats.output.mix.ModelExhibits;

/** What a report says of a fund with no liabilities. Its components are read from the model's settings. */
record AssetFundExhibits(Optional<JsonNode> guarantee) implements ModelExhibits {
    @Override
    public String payoutName() {
        return "final value";
    }

    @Override
    public String payoutMeaning(String horizon) {
        return "what the fund is worth after " + horizon
                + (canBeRuined() ? ". Ruin means that the guarantee is needed" : "");
    }

    @Override
    public boolean canBeRuined() {
        return guarantee.isPresent();
    }

    @Override
    public List<AccountFan> fans(List<Quantity> accounts) {
        return List.of(AccountFan.of("assets", ""));
    }
}
