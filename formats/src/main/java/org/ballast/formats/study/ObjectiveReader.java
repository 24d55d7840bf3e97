package org.ballast.formats.study;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.measure.Criteria;
import org.ballast.engine.measure.Criterion;
import org.ballast.engine.measure.Limit;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.PortfolioFigure;
import org.ballast.engine.work.Setup;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code objectives}. */
final class ObjectiveReader {
    private static final double MOST = 1e18;
    private static final int MAX_LIMITS = 20;

    /** A criterion's own keys, and how to make it from them. */
    private record Kind(List<String> keys, Function<Section, Criterion> reader) {}

    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    /** Those read so far, whose values are figures too. */
    private final Map<String, Objective> earlier = new LinkedHashMap<>();

    private final Optional<LiabilityModel> model;
    private final List<String> assets;

    /** The model is empty if it could not be read. */
    ObjectiveReader(Optional<LiabilityModel> model, List<String> assets) {
        this.model = model;
        this.assets = assets;
        kind(
                "exponential_utility",
                s -> Criteria.exponentialUtility(s.get("risk_tolerance").number(1e-12, MOST)),
                "risk_tolerance",
                "discount_factor");
        kind("log_utility", s -> Criteria.logUtility(outsideWealth(s)), "outside_wealth", "discount_factor");
        kind("power_utility", ObjectiveReader::power, "exponent", "outside_wealth", "discount_factor");
        kind(
                "quadratic_utility",
                s -> Criteria.quadraticUtility(s.get("satiation").number(1e-12, MOST)),
                "satiation",
                "discount_factor");
        kind("mean", s -> Criteria.mean());
        kind("variance", s -> Criteria.variance());
        kind("mean_square", s -> Criteria.meanSquare(s.get("target").or(0).number(-MOST, MOST)), "target");
        kind("semi_variance", s -> Criteria.lowerPartialMoment(target(s), 2), "target");
        kind("expected_shortfall", s -> Criteria.lowerPartialMoment(target(s), 1), "target");
        kind(
                "lower_partial_moment",
                s -> Criteria.lowerPartialMoment(target(s), s.get("order").number(0, 10)),
                "target",
                "order");
        kind("roy", s -> Criteria.chanceOfAtMost(target(s)), "target");
        kind("kataoka", s -> Criteria.quantile(level(s)), "level");
        kind("telser", s -> Criteria.mean(), "target", "level");
        kind("quantile", s -> Criteria.quantile(level(s)), "level");
        kind("cvar", s -> Criteria.conditionalValueAtRisk(level(s)), "level");
        kind("ruin", s -> Criteria.ruin());
        kind("annualised_return", s -> Criteria.annualisedReturn());
        kind("shortfall_risk", s -> Criteria.shortfallRisk(level(s)), "level");
        kind("required_capital", s -> Criteria.costAtRisk(s.get("ruin").or(0.05).rate(1e-6, 0.5)), "ruin");
        kind("contribution_rate", s -> Criteria.meanCost());
        kind("highest", s -> sought(s, Criteria::highest), "figure");
        kind("lowest", s -> sought(s, Criteria::lowest), "figure");
    }

    private void kind(String name, Function<Section, Criterion> reader, String... keys) {
        kinds.put(
                name,
                new Kind(
                        Stream.concat(
                                        Stream.of("name", "criterion", "terms", Objective.MAX_RUIN, "limits"),
                                        Stream.of(keys))
                                .toList(),
                        reader));
    }

    List<Objective> read(Setting list, Faults faults) {
        Map<Section, Objective> unlimited = new LinkedHashMap<>();
        for (Setting item : list.someItems(Setup.MAX_OBJECTIVES)) {
            faults.attempt(item::section)
                    .ifPresent(section -> faults.attempt(() -> objective(section))
                            .ifPresent(objective -> {
                                unlimited.put(section, objective);
                                earlier.put(objective.name(), objective);
                            }));
        }
        // Limits are read last, since one may be on the value of a later objective.
        return unlimited.entrySet().stream()
                .flatMap(entry -> faults.attempt(() -> limited(entry.getValue(), entry.getKey())).stream())
                .toList();
    }

    private Objective objective(Section section) {
        String criterion = section.get("criterion").word(kinds.keySet());
        Kind kind = requireNonNull(kinds.get(criterion));
        section.labelled().allow(kind.keys());
        Arrays.stream(LiabilityModel.Cost.values())
                .filter(cost -> Words.key(cost).equals(criterion)
                        && model.filter(liabilities -> !liabilities.cost().equals(Optional.of(cost)))
                                .isPresent())
                .forEach(cost -> section.get("criterion")
                        .reject("these liabilities have no " + criterion.replace('_', ' ')
                                + "; choose another criterion"));
        String name = section.get("name")
                .dependent()
                .or(names.contains(criterion) ? criterion + "_" + (names.size() + 1) : criterion)
                .text();
        if (!names.add(name)) {
            section.get("name").reject("two objectives are called " + Fault.quote(name) + "; rename one");
        }
        if (kind.keys().contains("level")) {
            warnOfUpperTail(section, criterion);
        }
        Objective objective = Objective.of(
                name,
                kind.reader().apply(section),
                section.get("terms").or(Terms.NOMINAL).choice(Terms.class));
        if (criterion.equals("telser")) {
            objective = objective.with(new Limit("level", Criteria.chanceOfAtMost(target(section)), level(section)));
        }
        if (section.has(Objective.MAX_RUIN)) {
            objective = objective.withMaxRuin(maxRuin(section.get(Objective.MAX_RUIN)));
        }
        if (section.has("discount_factor") && objective.criterion().isUtility()) {
            if (model.filter(liabilities -> !liabilities.paysDividends()).isPresent()) {
                section.get("discount_factor")
                        .reject("these liabilities pay no yearly dividends to discount; remove it");
            }
            objective = objective.timeAdditive(discountFactor(section.get("discount_factor")));
        }
        return objective;
    }

    private Criterion sought(Section section, Function<PortfolioFigure, Criterion> direction) {
        section.refuse("a figure's path gives its terms, as real.mean does; remove it", "terms");
        return figure(section.get("figure")).map(direction).orElse(Criteria.mean());
    }

    /** Empty if the model, and so its list of figures, could not be read. */
    private Optional<PortfolioFigure> figure(Setting path) {
        return model.map(liabilities -> PortfolioFigure.all(liabilities, assets, List.copyOf(earlier.values())))
                .map(figures -> figures.get(path.name(figures.keySet())));
    }

    private Objective limited(Objective objective, Section section) {
        Objective limited = objective;
        for (Setting item : section.has("limits")
                ? section.get("limits").sharedAs("limits").items(MAX_LIMITS)
                : List.<Setting>of()) {
            Section bounds = item.section("figure", "min", "max");
            limited = figure(bounds.get("figure"))
                    .map(figure -> limit(figure, bounds))
                    .map(limited::with)
                    .orElse(limited);
        }
        return limited;
    }

    private static Limit limit(PortfolioFigure figure, Section bounds) {
        Function<Setting, Double> bound = given -> switch (figure.quantity().unit()) {
            case PROBABILITY -> given.dependent().rate(0, 1);
            case RATE -> given.dependent().rate(-1000, 1000);
            default -> given.dependent().number(-MOST, MOST);
        };
        double least = bounds.get("min").ifGiven(bound).orElse(Double.NEGATIVE_INFINITY);
        double most = bounds.get("max").ifGiven(bound).orElse(Double.POSITIVE_INFINITY);
        return bounds.build(() -> Limit.between(figure, least, most));
    }

    private static Criterion power(Section section) {
        double exponent = section.get("exponent").number(-10, 1);
        double outsideWealth = outsideWealth(section);
        return section.get("exponent").build(() -> Criteria.powerUtility(exponent, outsideWealth));
    }

    private static void warnOfUpperTail(Section section, String criterion) {
        double level = level(section);
        if (level > 0.5) {
            String effect = switch (criterion) {
                case "quantile", "kataoka" -> "aims at the best outcomes";
                case "telser" -> "lets all but the best outcomes miss the target";
                default -> "takes in all but the best outcomes, and so says little of risk";
            };
            section.get("level")
                    .warn("a level counts from the worst outcome, so " + Words.percent(level) + " " + effect
                            + ". For a confidence of " + Words.percent(level) + ", write level: "
                            + Words.percent(1 - level) + ".");
        }
    }

    private static double maxRuin(Setting setting) {
        double most = setting.rate(0, 1, 0.5);
        if (most >= 0.9 && most < 1) {
            setting.warn("this allows ruin in " + Words.percent(most)
                    + " of scenarios. For that much confidence of avoiding it, write " + Words.percent(1 - most) + ".");
        }
        return most;
    }

    private static double discountFactor(Setting setting) {
        double factor = setting.rate(0.01, 1);
        if (factor < 0.5) {
            setting.warn("each year counts " + Words.number(factor)
                    + " times as much as the one before, so only the first few matter. For a discount rate of "
                    + Words.percent(factor) + ", write " + Words.number(1 / (1 + factor), 3) + ".");
        }
        return factor;
    }

    private static double outsideWealth(Section section) {
        return section.get("outside_wealth").or(0).number(0, MOST);
    }

    private static double target(Section section) {
        return section.get("target").number(-MOST, MOST);
    }

    private static double level(Section section) {
        return section.get("level").rate(1e-6, 1 - 1e-6);
    }
}
