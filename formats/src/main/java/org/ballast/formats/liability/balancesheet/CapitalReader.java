package org.ballast.formats.liability.balancesheet;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.curve.ForwardConvergence;
import org.ballast.engine.curve.YieldCurve;
import org.ballast.engine.economy.market.CreditQuality;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.economy.market.MarketParameters;
import org.ballast.engine.liability.balancesheet.InterestShocks;
import org.ballast.engine.liability.balancesheet.StandardFormula;
import org.ballast.engine.liability.balancesheet.StandardFormula.Parameter;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code capital}: a regime, and any of its parameters that the study changes. */
final class CapitalReader {
    private CapitalReader() {}

    static StandardFormula read(Setting setting) {
        Section section = setting.section();
        section.allow(Stream.concat(
                        Stream.of("regime", "interest_up", "interest_down", "least_rise", "ufr_shift", "spread"),
                        Arrays.stream(Parameter.values()).map(Words::key))
                .toList());
        StandardFormula standard = StandardFormula.of(section.get("regime").choice(InterestShocks.Regime.class));
        Map<Parameter, Double> parameters = new EnumMap<>(Parameter.class);
        for (Parameter parameter : Parameter.values()) {
            Setting given = section.get(Words.key(parameter)).dependent().or(standard.get(parameter));
            parameters.put(
                    parameter, parameter == Parameter.SYMMETRIC_ADJUSTMENT ? given.rate(-0.2, 0.2) : given.rate(0, 1));
        }
        InterestShocks usual = standard.interest();
        InterestShocks interest = new InterestShocks(
                usual.regime(),
                shock(section.get("interest_up"), usual.up()),
                shock(section.get("interest_down"), usual.down()),
                section.get("least_rise").dependent().or(usual.leastRise()).rate(0, 0.1),
                section.get("ufr_shift").dependent().or(usual.ufrShift()).rate(0, 0.02));
        return new StandardFormula(interest, parameters, spreadBands(section.get("spread"), standard));
    }

    private static InterestShocks.Shock shock(Setting setting, InterestShocks.Shock usual) {
        Section section = setting.sharedAs("interest_shock").section("relative", "absolute");
        NavigableMap<Integer, Double> relative =
                byTerm(section.get("relative"), 2).orElse(usual.relative());
        NavigableMap<Integer, Double> absolute =
                byTerm(section.get("absolute"), 0.1).orElse(usual.absolute());
        return section.build(() -> new InterestShocks.Shock(relative, absolute));
    }

    private static Optional<NavigableMap<Integer, Double>> byTerm(Setting setting, double most) {
        return setting.ifGiven(given ->
                BenefitsReader.byWholeNumber(given, "term", 1, YieldCurve.MAX_TERM, shock -> shock.rate(0, most)));
    }

    private static Map<CreditQuality, List<StandardFormula.SpreadBand>> spreadBands(
            Setting setting, StandardFormula standard) {
        Map<String, CreditQuality> qualities = new LinkedHashMap<>();
        Arrays.stream(CreditQuality.values()).forEach(quality -> qualities.put(Words.key(quality), quality));
        Section section = setting.section().allow(qualities.keySet());
        Map<CreditQuality, List<StandardFormula.SpreadBand>> bands = new EnumMap<>(standard.spreadBands());
        qualities.forEach((key, quality) -> section.get(key)
                .optional()
                .ifPresent(given ->
                        bands.put(quality, given.sharedAs("spread_bands").someItems(30, item -> {
                            Section band = item.section("start", "slope");
                            return new StandardFormula.SpreadBand(
                                    band.get("start").rate(0, 1),
                                    band.get("slope").rate(0, 1));
                        }))));
        return bands;
    }

    /** Says what the formula had to assume. */
    static void warn(StandardFormula formula, boolean hasMembers, Liabilities.Context context) {
        StudyFiles files = context.files();
        MarketParameters market = ((MarketEconomy) context.economy()).parameters();
        for (MarketAsset asset : market.assets()) {
            if (asset instanceof MarketAsset.Growth growth
                    && growth.capitalClass().isEmpty()) {
                files.warn(
                        asset.name()
                                + " has no capital_class, so it takes the shock of equity_type_2, the largest. Give its class.");
            } else if (asset instanceof MarketAsset.Bond bond
                    && bond.spread()
                            .filter(spread -> spread.quality().isEmpty())
                            .isPresent()) {
                files.warn(
                        asset.name()
                                + " has no credit_quality, so its capital is that of an unrated bond. Give its step, from 0 to 6.");
            }
        }
        if (!hasMembers) {
            files.warn(
                    "Cash flows do not say who is paid, so they need no capital for longevity. If they depend on lives, give members.");
        }
        if (formula.interest().regime() == InterestShocks.Regime.SOLVENCY_2_2027
                && !(market.nominalCurve().extrapolation().orElse(null) instanceof ForwardConvergence)) {
            files.warn(
                    "The rules of 2027 shock the liquid rates and extrapolate again, but this curve has no such extrapolation, so every term is shocked as it stands. Give nominal_curve an extrapolate with method: forward_convergence.");
        }
    }
}
