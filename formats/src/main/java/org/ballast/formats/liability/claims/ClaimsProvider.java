package org.ballast.formats.liability.claims;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.List;
import java.util.OptionalDouble;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.claims.ClaimsFit;
import org.ballast.engine.liability.claims.ClaimsRunoff;
import org.ballast.engine.liability.claims.Tail;
import org.ballast.engine.liability.claims.Triangle;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.provider.Horizon;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code model: claims_runoff}. */
@AutoService(ModelProvider.class)
public final class ClaimsProvider implements LiabilityProvider {
    /** A triangle whose last step pays more than this a year has probably not run off. */
    private static final double UNFINISHED_SHARE = 0.03;

    private static final int TAIL_YEARS = 10;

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
        section.allow("model", "triangle", "family", "tail", "superimposed_inflation", "initial_assets");
        ClaimsFit.Family family =
                section.get("family").or(ClaimsFit.Family.GAMMA).choice(ClaimsFit.Family.class);
        double inflation = section.get("superimposed_inflation").or(0.08).rate(-0.5, 0.5);
        Tail tail = section.get("tail").ifGiven(ClaimsProvider::tail).orElse(Tail.NONE);
        Triangle triangle = TriangleReader.read(section.get("triangle"), context.files());
        ClaimsFit fit = section.get("triangle").build(() -> ClaimsFit.of(triangle, family, tail));
        double assets = section.get("initial_assets").number(0, Liabilities.MAX_AMOUNT);
        Horizon horizon = context.horizon();
        int stepsPerYear = triangle.stepsPerYear() > 1 && horizon.stepsPerYear() > 1 ? 4 : 1;
        StudyFiles files = context.files();
        if (stepsPerYear < triangle.stepsPerYear()) {
            files.warn("The triangle runs by " + TriangleStep.of(triangle).plural()
                    + (stepsPerYear == 1
                            ? " and the economy by years, so each year's claims are paid at its end."
                            : " and the projection by quarters, so each quarter's claims are paid at its end."));
        }
        if (!section.has("superimposed_inflation")) {
            files.warn(
                    "liabilities.superimposed_inflation is not set, so claims grow by 8% a year on top of prices, as in Service and Sun (2004)."
                            + " Set it to your own rate, or to 0% if claims follow prices or the triangle still holds past inflation.");
        }
        if (!section.has("tail") && fit.finalPaymentRate() > UNFINISHED_SHARE) {
            files.warn(
                    "The triangle's last step still pays " + Math.round(100 * fit.finalPaymentRate())
                            + "% of an origin's claims a year, and nothing is projected after it. Give liabilities.tail a factor, or set tail: 1 if claims do end there.");
        }
        ClaimsRunoff model =
                section.build(() -> new ClaimsRunoff(fit, assets, inflation, stepsPerYear, horizon.seed()));
        int steps = horizon.given().isPresent() ? horizon.given().getAsInt() * stepsPerYear : model.runOff();
        if (steps < model.runOff() || steps > horizon.available().orElse(Sampling.MAX_YEARS) * stepsPerYear) {
            section.whole()
                    .reject("the last claim is paid after " + Words.number((double) model.runOff() / stepsPerYear)
                            + " years; give scenarios that last as long"
                            + (section.has("tail") ? ", or the tail fewer years" : ""));
        }
        return new Liabilities(model, new Horizon.Length(steps, stepsPerYear));
    }

    private static Tail tail(Setting setting) {
        if (!setting.isSection()) {
            return new Tail(OptionalDouble.of(setting.number(1, 10)), TAIL_YEARS);
        }
        Section section = setting.section("factor", "years");
        return new Tail(
                section.has("factor") ? OptionalDouble.of(section.get("factor").number(1, 10)) : OptionalDouble.empty(),
                section.get("years").or(TAIL_YEARS).integer(1, Tail.MAX_YEARS));
    }
}
