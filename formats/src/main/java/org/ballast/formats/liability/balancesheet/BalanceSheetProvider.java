package org.ballast.formats.liability.balancesheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.liability.balancesheet.BalanceSheet;
import org.ballast.engine.liability.balancesheet.Benefits;
import org.ballast.engine.liability.balancesheet.StandardFormula;
import org.ballast.engine.liability.balancesheet.ValuationBasis;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.liability.cashflows.PaymentsReader;
import org.ballast.formats.output.exhibit.CellFormats;
import org.ballast.formats.output.json.RecordJson;
import org.ballast.formats.output.mix.ModelExhibits;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;

/** Reads {@code model: balance_sheet}. */
@AutoService(ModelProvider.class)
public final class BalanceSheetProvider implements LiabilityProvider {
    private static final int USUAL_YEARS = 20;

    /** Outside these funding levels, the assets and the benefits are probably in different units. */
    private static final double LOWEST_PLAUSIBLE = 0.2;

    private static final double HIGHEST_PLAUSIBLE = 5;

    @Override
    public String key() {
        return "balance_sheet";
    }

    @Override
    public List<Starter> starters() {
        return List.of(
                new Starter("balance_sheet", "closed-scheme", "closed-scheme-members.csv", "market-curves.csv"),
                new Starter("capital", "annuity-writer", "annuity-writer-annuitants.csv"));
    }

    @Override
    public ModelExhibits exhibits(JsonNode settings) {
        return RecordJson.read(settings, BalanceSheetExhibits.class);
    }

    @Override
    public Liabilities read(Section section, Liabilities.Context context) {
        section.allow(
                "model",
                "assets",
                "cash_flows",
                "members",
                "increases",
                "longevity",
                "inflation_volatility",
                "discount_spread",
                "contributions",
                "min_funding",
                "target",
                "corridor",
                "capital");
        double assets = section.get("assets").number(0, Liabilities.MAX_AMOUNT);
        ValuationBasis basis = basis(section);
        double[] contributions = PaymentsReader.listed(section.get("contributions"));
        Optional<StandardFormula> formula = section.get("capital").ifGiven(CapitalReader::read);
        Benefits benefits = BenefitsReader.read(section, context);
        BalanceSheet plain = section.build(() ->
                BalanceSheet.of(assets, benefits, basis, context.economy()).withContributions(contributions));
        BalanceSheet model = formula.map(given -> section.get("capital").build(() -> plain.withCapital(given)))
                .orElse(plain);
        // By default it stops short of the last payment, after which there is no funding level.
        int years = context.horizon().endingAt(Math.min(USUAL_YEARS, benefits.years() - 1));

        warnOfOpening(model, basis, section.has("target"), context.files());
        if (contributions.length > years) {
            context.files()
                    .warn("The contributions run for " + contributions.length + " years and the projection for " + years
                            + ", so the last of them are left out. Raise scenarios.years, or shorten the list.");
        }
        formula.ifPresent(given -> CapitalReader.warn(given, section.has("members"), context));
        return new Liabilities(model, years);
    }

    private static ValuationBasis basis(Section section) {
        double spread = section.get("discount_spread").or(0).rate(-0.1, 0.2);
        double volatility = section.get("inflation_volatility")
                .or(ValuationBasis.STANDARD.inflationVolatility())
                .rate(0, 0.2);
        double minFunding = section.get("min_funding").or(0).rate(0, 5);
        Section aim = section.get("target").section("funding_level", "discount_spread");
        ValuationBasis.Target target = new ValuationBasis.Target(
                aim.get("funding_level").or(1).rate(0, 10),
                aim.get("discount_spread").dependent().or(spread).rate(-0.1, 0.2));
        Optional<ValuationBasis.Corridor> corridor = section.get("corridor").ifGiven(given -> {
            Section bounds = given.section("min", "max");
            double min = bounds.get("min").rate(0, 10);
            double max = bounds.get("max").rate(0, 10);
            return bounds.build(() -> new ValuationBasis.Corridor(min, max));
        });
        return new ValuationBasis(spread, volatility, minFunding, target, corridor);
    }

    private static void warnOfOpening(BalanceSheet model, ValuationBasis basis, boolean namesTarget, StudyFiles files) {
        double funding = model.openingAssets() / model.openingLiabilities();
        String today = "The assets are " + CellFormats.digits(100 * funding, 3) + "% of the liabilities of "
                + CellFormats.digits(model.openingLiabilities(), 4) + " today";
        if (funding < LOWEST_PLAUSIBLE || funding > HIGHEST_PLAUSIBLE) {
            files.warn(today
                    + ". Check that the assets and the benefits are in the same units, and that pensions are yearly.");
        } else if (funding < basis.minFunding()) {
            files.warn(today
                    + ", which is already below min_funding, so most scenarios will count as ruin. Lower min_funding.");
        } else if (namesTarget && model.openingAssets() >= model.openingTarget()) {
            files.warn(
                    today
                            + ", which already meets the target, so its chance is 100% whatever is held. Raise the target's funding_level, or lower its discount_spread.");
        }
    }
}
