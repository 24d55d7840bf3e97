package org.ballast.formats.match;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.match.outlook.ExactOutlook;
import org.ballast.engine.match.outlook.Inflation;
import org.ballast.engine.match.outlook.Outlook;
import org.ballast.engine.match.outlook.Outlook.Reinvestment;
import org.ballast.engine.match.outlook.RateProcess;
import org.ballast.engine.match.outlook.SimulatedOutlook;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.EconomyReader;
import org.ballast.formats.provider.ScenarioSettings;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads the {@code economy} and {@code scenarios} of a match. */
final class MatchOutlookReader {
    /** The economy whose moments are exact. */
    static final String EXACT = "interest_and_inflation";

    private static final int MAX_RATES = 20;

    private MatchOutlookReader() {}

    static Outlook exact(Section top, Section search) {
        top.refuse("this economy is worked out exactly, with no scenarios; remove it", "scenarios");
        search.refuse("this economy sets its own reinvestment; remove it from here", "reinvestment", "reinvest_in");
        Section economy = top.get("economy").section();
        economy.get("model").word(List.of(EXACT));
        economy.allow("model", "reinvestment", "rates_hold", "interest", "inflation", "real_return");
        economy.either("inflation", "real_return");
        RateProcess interest = process(economy.get("interest"));
        Inflation inflation = economy.get("inflation")
                .ifGiven(given -> Inflation.of(process(given)))
                .or(() -> economy.get("real_return").ifGiven(given -> Inflation.interestLess(process(given))))
                .orElse(Inflation.NONE);
        return new ExactOutlook(
                economy.get("reinvestment").choice(Reinvestment.class),
                interest,
                inflation,
                economy.get("rates_hold").isSecondOf("between_flows", "by_step"));
    }

    private static RateProcess process(Setting setting) {
        Section section = setting.sharedAs("rate_process").section();
        return switch (section.get("process").word(List.of("random_walk", "independent", "discrete"))) {
            case "random_walk" ->
                RateProcess.randomWalk(
                        rate(section.allow("process", "start", "drift", "sd").get("start")),
                        section.get("drift").or(0).rate(-0.05, 0.05),
                        section.get("sd").rate(0, 0.2));
            case "independent" ->
                RateProcess.independent(
                        rate(section.allow("process", "mean", "sd").get("mean")),
                        section.get("sd").rate(0, 0.2));
            default ->
                new RateProcess.Discrete(section.allow("process", "rates").get("rates").someItems(MAX_RATES).stream()
                        .mapToDouble(MatchOutlookReader::rate)
                        .toArray());
        };
    }

    private static double rate(Setting setting) {
        return setting.rate(-0.2, 0.5);
    }

    /** Any other economy, run for at least so many years. */
    static Outlook simulated(Section top, Section search, int years, StudyFiles files) {
        Economy economy = EconomyReader.read(top.get("economy"), files);
        Setting given = top.get("scenarios");
        given.section().refuse("this does not apply to a match; remove it", "precision", "max_count", "fresh");
        ScenarioSettings scenarios = new ScenarioSettings(given, Optional.of(economy));
        int run = scenarios.horizon().endingAt(years);
        if (run < years) {
            throw given.fatal("the flows run for " + years + " years and the scenarios for " + run
                    + "; project more years, or remove the later payments and instruments");
        }
        Reinvestment reinvestment =
                search.get("reinvestment").or(Reinvestment.DEPOSIT).choice(Reinvestment.class);
        List<String> assets = economy.market().assets();
        Setting named = search.get("reinvest_in");
        String asset = (assets.contains("cash") ? named.or("cash") : named).name(assets);
        Sampling sampling = scenarios.sampling(run);
        // An economy that lists all its outcomes is run on exactly those.
        OptionalLong listed = economy.enumerated(run * economy.stepsPerYear());
        return given.build(() -> new SimulatedOutlook(
                economy, sampling, listed.orElse(scenarios.plan().count()), reinvestment, asset));
    }
}
