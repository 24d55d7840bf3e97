package org.ballast.formats.liability.wholelife;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.List;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.wholelife.WholeLife;
import org.ballast.engine.mortality.Mortality;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.rates.MortalityReader;
import org.ballast.formats.settings.Section;

/** Reads {@code model: whole_life}. */
@AutoService(ModelProvider.class)
public final class WholeLifeProvider implements LiabilityProvider {
    @Override
    public String key() {
        return "whole_life";
    }

    @Override
    public List<Starter> starters() {
        return List.of(new Starter("whole_life", "whole-life"));
    }

    @Override
    public ModelExhibits exhibits(JsonNode settings) {
        return RecordJson.read(settings, WholeLifeExhibits.class);
    }

    @Override
    public Liabilities read(Section section, Liabilities.Context context) {
        section.allow("model", "age", "sum_assured", "interest", "years_below_target", "mortality");
        int age = section.get("age").integer(0, Mortality.OLDEST - 1);
        double sumAssured = section.get("sum_assured").or(1000).number(1e-9, Liabilities.MAX_AMOUNT);
        double interest = section.get("interest").rate(-0.1, 0.5);
        int run = section.get("years_below_target").or(3).integer(1, Sampling.MAX_YEARS);
        Mortality mortality = MortalityReader.read(section.get("mortality"), context.files());
        WholeLife model = section.build(() -> new WholeLife(mortality, age, sumAssured, interest, run));
        int years = context.horizon().endingAt(model.lifetime());
        if (years > model.lifetime()) {
            section.whole()
                    .reject("the last claim is in year " + model.lifetime()
                            + "; set scenarios.years to that or less, or leave it out");
        }
        return new Liabilities(model, years);
    }
}
