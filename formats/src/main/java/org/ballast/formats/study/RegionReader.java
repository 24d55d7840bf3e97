package org.ballast.formats.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.FundModel;
import org.ballast.engine.search.Constraint;
import org.ballast.engine.search.Region;
import org.ballast.engine.strategy.Dial;
import org.ballast.engine.strategy.Hedge;
import org.ballast.engine.strategy.HedgedRule;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Rule;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code constraints} and {@code strategy}, which together say where a search may look. */
final class RegionReader {
    private RegionReader() {}

    static Region read(Setting constraintList, Setting strategy, Market market, Optional<Liabilities> liabilities) {
        List<String> assets = market.assets();
        List<Constraint> constraints =
                constraintList.items(1000, item -> constraint(item.section("assets", "min", "max"), assets));
        Section section = strategy.section().alsoAllow("hedge");
        Rule unhedged = rule(
                section, assets, liabilities.map(given -> given.years().steps()).orElse(Sampling.MAX_YEARS));
        Rule rule =
                section.get("hedge").ifGiven(hedge -> hedged(unhedged, hedge)).orElse(unhedged);
        liabilities.map(Liabilities::model).ifPresent(model -> {
            if (rule instanceof HedgedRule && !model.canBeHedged()) {
                section.get("hedge").reject(FundModel.NO_SWAPS);
            } else if (rule.changesMix() && !model.rebalances()) {
                strategy.reject(
                        "a fund that is bought and held cannot change its mix; remove the strategy, or rebalance");
            } else if (rule.signal()
                    .filter(signal -> !model.signals().contains(signal))
                    .isPresent()) {
                strategy.reject("this rule steers by the "
                        + Words.key(rule.signal().orElseThrow()).replace('_', ' ')
                        + ", which these liabilities do not have; use rule: periods");
            }
        });
        return constraintList.build(() -> Region.of(rule, assets, constraints));
    }

    private static Constraint constraint(Section section, List<String> assets) {
        List<String> members = section.get("assets").someItems(assets.size(), item -> item.name(assets));
        if (!section.has("min") && !section.has("max")) {
            section.whole().reject("this constrains nothing; give a min or a max");
        }
        double min = section.get("min").or(0).rate(0, 1);
        double max = section.get("max").or(1).rate(0, 1);
        return section.build(() -> new Constraint(members, min, max));
    }

    private static Rule rule(Section section, List<String> assets, int years) {
        return switch (section.get("rule")
                .or("static")
                .word(List.of("static", "periods", "duration", "solvency", "resilience", "derisk"))) {
            case "periods" -> periods(section.allow("rule", "starts", "fixed"), assets, years);
            case "duration" ->
                new Rule.Duration(dial(
                        section.allow("rule", "halfway_term"),
                        new Dial("halfway_term", 0.2, 500),
                        setting -> setting.number(0.01, 1e4)));
            case "solvency" -> {
                Mix safe = mix(section.allow("rule", "safe", "upper", "lower").get("safe"), assets);
                Dial upper = dial(section, Dial.fixed("upper", 1.25), setting -> setting.rate(0, 100));
                Dial lower = dial(section, Dial.fixed("lower", 1.05), setting -> setting.rate(0, 100));
                yield section.build(() -> new Rule.Solvency(safe, upper, lower));
            }
            case "resilience" -> {
                int asset = assets.indexOf(section.allow("rule", "asset", "safe", "fall")
                        .get("asset")
                        .or("equities")
                        .name(assets));
                Mix safe = mix(section.get("safe"), assets);
                Dial fall = dial(section, Dial.fixed("fall", 0.25), setting -> setting.rate(0, 1));
                yield section.build(() -> new Rule.Resilience(asset, safe, fall));
            }
            case "derisk" -> {
                Mix safe = mix(
                        section.allow("rule", "safe", "from", "to", "one_way").get("safe"), assets);
                Dial from = dial(section, new Dial("from", 0.8, 1.2), setting -> setting.rate(0, 10));
                Dial to = dial(section, new Dial("to", 0.9, 1.4), setting -> setting.rate(0, 10));
                boolean oneWay = section.get("one_way").or("true").flag();
                yield section.build(() -> new Rule.Derisk(safe, from, to, oneWay));
            }
            default -> {
                section.allow("rule");
                yield new Rule.Static();
            }
        };
    }

    private static Rule hedged(Rule rule, Setting setting) {
        Section section = setting.section("interest", "inflation", "cost", "held");
        Section held = section.get("held").section("interest", "inflation");
        List<Dial> dials = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (String risk : List.of("interest", "inflation")) {
            Dial dial = dial(section, Dial.fixed(risk, 0), ratio -> ratio.rate(0, Hedge.MAX_RATIO));
            dials.add(new Dial("hedge." + risk, dial.least(), dial.most()));
            ratios.add(held.get(risk)
                    .dependent()
                    .or(dial.isFree() ? 0 : dial.least())
                    .rate(0, Hedge.MAX_RATIO));
        }
        double cost = section.get("cost").or(0).rate(0, Hedge.MAX_COST);
        return new HedgedRule(rule, dials.get(0), dials.get(1), new Hedge(ratios.get(0), ratios.get(1), cost));
    }

    /** With no starts given, every year is a period. */
    private static Rule periods(Section section, List<String> assets, int years) {
        List<Integer> starts = section.get("starts")
                .ifGiven(list -> list.someItems(
                        Sampling.MAX_YEARS, start -> start.dependent().integer(0, years - 1)))
                .orElse(IntStream.range(0, years).boxed().toList());
        if (years == 1) {
            section.whole().reject("one year has only one period; remove the strategy, or project more years");
        }
        Map<Integer, Mix> fixed = new HashMap<>();
        for (Setting item : section.get("fixed").items(Sampling.MAX_YEARS)) {
            Section period = item.section("start", "mix");
            int start = period.get("start").dependent().integer(0, years - 1);
            if (!starts.contains(start)) {
                period.get("start").reject("no period starts in year " + start + "; add it to starts");
            }
            if (fixed.put(start, mix(period.get("mix"), assets)) != null) {
                period.get("start").reject("the mix from year " + start + " is fixed twice; remove one");
            }
        }
        return section.build(() -> new Rule.Periods(starts, fixed));
    }

    /** A value, or {min, max} for the search to choose within. */
    private static Dial dial(Section section, Dial standard, ToDoubleFunction<Setting> value) {
        Setting setting = section.get(standard.name());
        if (!setting.isSection() && (setting.isGiven() || !standard.isFree())) {
            return Dial.fixed(
                    standard.name(), value.applyAsDouble(standard.isFree() ? setting : setting.or(standard.least())));
        }
        Section range = setting.section("min", "max");
        double least = value.applyAsDouble(
                setting.isGiven() ? range.get("min") : range.get("min").or(standard.least()));
        double most = value.applyAsDouble(
                setting.isGiven() ? range.get("max") : range.get("max").or(standard.most()));
        return range.build(() -> new Dial(standard.name(), least, most));
    }

    /** Weights by asset; one that is left out is zero. After a fault it gives a placeholder. */
    static Mix mix(Setting setting, List<String> assets) {
        return mix(setting.dependent().section(), assets, List.of());
    }

    static Mix mix(Section section, List<String> assets, List<String> otherKeys) {
        List<String> keys = Stream.concat(assets.stream(), otherKeys.stream()).toList();
        section.allow(keys);
        double[] weights = assets.stream()
                .mapToDouble(asset -> section.get(asset).or(0).rate(0, 1))
                .toArray();
        try {
            return Mix.of(weights);
        } catch (IllegalArgumentException e) {
            if (keys.containsAll(section.keys())) {
                section.whole()
                        .reject(
                                section.keys().isEmpty()
                                        ? "give a mix, such as {" + assets.get(0) + ": 100%}"
                                        : String.valueOf(e.getMessage()));
            }
            return Mix.of(
                    assets.stream().mapToDouble(asset -> 1.0 / assets.size()).toArray());
        }
    }
}
