package org.ballast.formats.liability.claims;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.List;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.claims.ClaimsFit;
import org.ballast.engine.liability.claims.ClaimsRunoff;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.provider.Horizon;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;

/** Reads {@code model: claims_runoff}. */
@AutoService(ModelProvider.class)
public final class ClaimsProvider implements LiabilityProvider {
    @Override
    public String key() {
        return "claims_runoff";
    }

    @Override
    public List<Starter> starters() {
        return List.of(new Starter("claims_runoff", "claims", "claims.csv"));
    }

    @Override
    public ModelExhibits exhibits(JsonNode settings) {
        return new ClaimsExhibits();
    }

    @Override
    public Liabilities read(Section section, Liabilities.Context context) {
        section.allow("model", "triangle", "family", "superimposed_inflation", "initial_assets");
        ClaimsFit.Family family =
                section.get("family").or(ClaimsFit.Family.GAMMA).choice(ClaimsFit.Family.class);
        double inflation = section.get("superimposed_inflation").or(0.08).rate(-0.5, 0.5);
        Triangle triangle = TriangleReader.read(section.get("triangle"), context.files());
        ClaimsFit fit = section.get("triangle").build(() -> ClaimsFit.of(triangle, family));
        double assets = section.get("initial_assets").number(0, Liabilities.MAX_AMOUNT);
        Horizon horizon = context.horizon();
        int stepsPerYear = Math.min(triangle.stepsPerYear(), horizon.stepsPerYear());
        if (stepsPerYear < triangle.stepsPerYear()) {
            context.files()
                    .warn(
                            "The triangle runs by quarters and the economy by years, so each year's claims are paid at its end.");
        }
        ClaimsRunoff model =
                section.build(() -> new ClaimsRunoff(fit, assets, inflation, stepsPerYear, horizon.seed()));
        int steps = horizon.given().isPresent() ? horizon.given().getAsInt() * stepsPerYear : model.runOff();
        if (steps < model.runOff() || steps > horizon.available().orElse(Sampling.MAX_YEARS) * stepsPerYear) {
            section.whole()
                    .reject("the last claim is paid after " + Words.number((double) model.runOff() / stepsPerYear)
                            + " years; give scenarios that last as long");
        }
        return new Liabilities(model, new Horizon.Length(steps, stepsPerYear));
    }
}
