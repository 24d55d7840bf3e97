package org.ballast.formats.economy.series;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ballast.engine.economy.series.Asset;
import org.ballast.engine.economy.series.Bond;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads the {@code assets} of an economy that builds them from its series. */
final class AssetReader {
    /** Each type of asset, with the series that it uses unless told otherwise. */
    private static final List<Map.Entry<String, List<String>>> TYPES = List.of(
            Map.entry("cash", List.of(Variable.SHORT_RATE)),
            Map.entry("bond", List.of(Variable.SHORT_RATE, Variable.LONG_RATE)),
            Map.entry("index_linked", List.of(Variable.INFLATION, Variable.REAL_YIELD)),
            Map.entry("equities", List.of(Variable.SHARE_RETURN, Variable.DIVIDEND_YIELD)));

    private AssetReader() {}

    /** If none is given, there is one of each type that the series allow. */
    static Map<String, Asset> read(Setting setting, List<String> series) {
        Section section = setting.section();
        List<String> names = section.keys().isEmpty()
                ? TYPES.stream()
                        .filter(type -> series.containsAll(type.getValue()))
                        .map(Map.Entry::getKey)
                        .toList()
                : section.keys();
        if (names.isEmpty()) {
            throw setting.fatal("no asset can be built from " + String.join(", ", series)
                    + "; add the series short_rate for cash, long_rate too for a bond, or share_return and"
                    + " dividend_yield for equities");
        }
        Map<String, Asset> assets = new LinkedHashMap<>();
        names.forEach(
                name -> assets.put(name, asset(name, section.get(name).section().labelled())));
        return assets;
    }

    private static Asset asset(String name, Section section) {
        List<String> types = TYPES.stream().map(Map.Entry::getKey).toList();
        Setting type = types.contains(name) ? section.get("type").or(name) : section.get("type");
        return switch (type.word(types)) {
            case "cash" -> new Asset.Cash(series(section.allow("type", Variable.SHORT_RATE), Variable.SHORT_RATE));
            case "bond" -> fixedInterest(section);
            case "index_linked" -> indexLinked(section);
            default -> {
                section.allow("type", Variable.SHARE_RETURN, Variable.DIVIDEND_YIELD);
                yield new Asset.Equities(
                        series(section, Variable.SHARE_RETURN), series(section, Variable.DIVIDEND_YIELD));
            }
        };
    }

    private static Asset fixedInterest(Section section) {
        section.allow("type", "term", "coupon", "ageing", "long_term", Variable.SHORT_RATE, Variable.LONG_RATE);
        return new Asset.FixedInterest(
                bond(section, 0.06),
                series(section, Variable.SHORT_RATE),
                series(section, Variable.LONG_RATE),
                section.get("long_term").or(10).number(1, Bond.MAX_TERM));
    }

    private static Asset indexLinked(Section section) {
        section.allow("type", "term", "coupon", "ageing", Variable.REAL_YIELD);
        Bond bond = bond(section, 0.025);
        Setting real = section.get(Variable.REAL_YIELD);
        boolean fixed = real.node().orElse(null) instanceof Node.Scalar scalar
                && scalar.text().matches("[-+.\\d].*");
        return fixed
                ? new Asset.IndexLinked(bond, Variable.REAL_YIELD, OptionalDouble.of(real.rate(-0.2, 0.2)))
                : new Asset.IndexLinked(bond, series(section, Variable.REAL_YIELD), OptionalDouble.empty());
    }

    private static Bond bond(Section section, double coupon) {
        return new Bond(
                section.get("term").or(10).integer(1, Bond.MAX_TERM),
                section.get("coupon").or(coupon).rate(0, 0.5),
                section.get("ageing").or("true").flag());
    }

    private static String series(Section section, String key) {
        return section.get(key).or(key).text();
    }
}
