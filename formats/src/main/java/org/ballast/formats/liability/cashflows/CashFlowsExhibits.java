package org.ballast.formats.liability.cashflows;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.Quantity;
import org.ballast.formats.liability.claims.ClaimsExhibits;
import org.ballast.formats.output.mix.AccountFan;
import org.ballast.formats.output.mix.CriterionWording;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.output.result.StudySettings;

/** What a report says of given cash flows. Its components are read from the model's settings. */
record CashFlowsExhibits(Optional<JsonNode> reserve) implements ModelExhibits {
    @Override
    public String payoutMeaning(String horizon) {
        return reserve.isPresent()
                ? "the dividends, accumulated for " + horizon + ". Ruin means that assets fall below the reserve"
                : "what is left after " + horizon + ". Ruin means that the assets run out";
    }

    @Override
    public Optional<CriterionWording> wording(StudySettings.ObjectiveSettings objective) {
        return ClaimsExhibits.requiredCapital(objective);
    }

    @Override
    public List<AccountFan> fans(List<Quantity> accounts) {
        return List.of(AccountFan.of("assets", ""), AccountFan.of("statutory", ""), AccountFan.ofDividends("dividend"));
    }
}
