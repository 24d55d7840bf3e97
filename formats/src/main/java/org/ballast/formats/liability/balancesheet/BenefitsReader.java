package org.ballast.formats.liability.balancesheet;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.balancesheet.Benefits;
import org.ballast.engine.liability.balancesheet.Increase;
import org.ballast.engine.liability.balancesheet.Longevity;
import org.ballast.engine.liability.balancesheet.Members;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.formats.Fault;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.liability.cashflows.PaymentsReader;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.Table;

/** Reads what a balance sheet has promised: its kinds of increase, its cash flows or members, and their longevity. */
final class BenefitsReader {
    private static final int MAX_INCREASES = 20;

    private BenefitsReader() {}

    static Benefits read(Section section, Liabilities.Context context) {
        section.either("members", "cash_flows");
        Map<String, Increase> increases = increases(section.get("increases").section());
        if (section.has("members")) {
            Optional<Longevity> longevity = section.get("longevity").ifGiven(given -> longevity(given, context));
            Members members = MemberReader.read(section.get("members"), increases, context.files());
            return section.get("members").build(() -> Benefits.of(members, longevity));
        }
        section.refuse(
                "longevity changes the deaths of members, and cash flows have none; give members, or remove it",
                "longevity");
        if (!section.has("cash_flows")) {
            throw section.whole()
                    .fatal(
                            "say what is promised, with members: {file: ..., mortality: ...} or cash_flows: {file: ...}");
        }
        return cashFlows(
                section.get("cash_flows").section("file", "sheet", "decimal", "ignore", "fixed", "index_linked"),
                increases,
                context.files());
    }

    /** By name, as {@link Table#key} spells it. */
    private static Map<String, Increase> increases(Section section) {
        if (section.keys().size() > MAX_INCREASES) {
            throw section.whole()
                    .fatal("there are more kinds of increase than the limit of " + MAX_INCREASES + "; merge some");
        }
        Map<String, Increase> increases = new LinkedHashMap<>();
        increases.put("fixed", Increase.FIXED);
        increases.put("index_linked", Increase.INDEX_LINKED);
        section.each(BenefitsReader::increase).forEach((name, increase) -> {
            if (increases.putIfAbsent(Table.key(name), increase) != null) {
                section.get(name).reject("another kind of increase has this name; rename it");
            }
        });
        return increases;
    }

    private static Increase increase(Setting setting) {
        Section section = setting.section("floor", "cap");
        if (!section.has("floor") && !section.has("cap")) {
            setting.reject("give a floor, a cap or both, such as {floor: 0%, cap: 5%}; a fixed rate is both at once");
        }
        double floor =
                section.get("floor").ifGiven(given -> given.rate(-0.5, 0.5)).orElse(Double.NEGATIVE_INFINITY);
        double cap = section.get("cap").ifGiven(given -> given.rate(-0.5, 1)).orElse(Double.POSITIVE_INFINITY);
        if (floor > cap) {
            setting.reject("the floor is above the cap; swap them");
        }
        return new Increase(Math.min(floor, cap), cap);
    }

    static String unknownIncrease(String name, Collection<String> known) {
        return Fault.quote(name) + " is not a kind of increase; use one of " + String.join(", ", known)
                + ", or define it under increases with its floor and cap";
    }

    private static Benefits cashFlows(Section section, Map<String, Increase> increases, StudyFiles files) {
        List<String> kinds = List.copyOf(increases.keySet());
        List<String> ignored = section.get("ignore").items(1000, column -> Table.key(column.text()));
        // A column that was passed over would be liabilities left out.
        List<double[]> payments = PaymentsReader.read(
                section,
                kinds,
                files,
                (table, used) -> table.columns().stream()
                        .filter(key ->
                                !key.isEmpty() && !key.equals("year") && !kinds.contains(key) && !ignored.contains(key))
                        .findFirst()
                        .ifPresent(key -> {
                            throw table.headerFault("the column " + unknownIncrease(key, kinds)
                                    + ". If it holds no payments, list it under ignore");
                        }));
        Map<Increase, double[]> byIncrease = new HashMap<>();
        for (int k = 0; k < kinds.size(); k++) {
            if (Arrays.stream(payments.get(k)).anyMatch(amount -> amount != 0)) {
                VectorOps.add(
                        byIncrease.computeIfAbsent(
                                requireNonNull(increases.get(kinds.get(k))), unused -> new double[Sampling.MAX_YEARS]),
                        1,
                        Arrays.copyOf(payments.get(k), Sampling.MAX_YEARS));
            }
        }
        return section.build(() -> Benefits.of(byIncrease));
    }

    private static Longevity longevity(Setting setting, Liabilities.Context context) {
        Section section =
                context.files().including(setting).allow("model", "include", "volatility", "drift", "sensitivity");
        section.get("model").or("lee_carter").word(List.of("lee_carter"));
        double volatility = section.get("volatility").number(0, 100);
        // A fit states its drift, but the trend is the improvement scale's to give.
        section.get("drift").ifGiven(drift -> drift.number(-100, 100));
        NavigableMap<Integer, Double> sensitivity =
                byWholeNumber(section.get("sensitivity"), "age", 0, Mortality.OLDEST, b -> b.number(-1, 1));
        return section.build(
                () -> new Longevity(volatility, sensitivity, context.horizon().seed()));
    }

    /** One number for every age or term, or a number for each of some. */
    static NavigableMap<Integer, Double> byWholeNumber(
            Setting setting, String what, int least, int most, ToDoubleFunction<Setting> value) {
        NavigableMap<Integer, Double> values = new TreeMap<>();
        if (!setting.isSection()) {
            values.put(least, value.applyAsDouble(setting));
            return values;
        }
        Section section = setting.section();
        section.each(value::applyAsDouble).forEach((key, number) -> {
            int whole = key.matches("\\d{1,3}") ? Integer.parseInt(key) : -1;
            if (whole < least || whole > most) {
                section.get(key).reject("give each " + what + " as a whole number from " + least + " to " + most);
            }
            values.put(whole, number);
        });
        return values;
    }
}
