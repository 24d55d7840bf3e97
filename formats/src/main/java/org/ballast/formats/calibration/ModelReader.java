package org.ballast.formats.calibration;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.engine.calibration.Model;
import org.ballast.engine.calibration.WilkieFit;
import org.ballast.engine.economy.WilkieParameter;
import org.ballast.engine.economy.series.Autoregression;
import org.ballast.engine.economy.series.SwitchingVar;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads which model is to be fitted, and how. */
final class ModelReader {
    static final List<String> NAMES = List.of("wilkie", "random_walk", "carter", "var", "regime_switching_var");
    private static final int MAX_STARTS = 200;

    private ModelReader() {}

    /** An item of {@code compare}: a model's name, or a section that gives its settings too. */
    static Model item(Setting item) {
        Node node = item.node().orElseThrow();
        return read(
                (item.isSection() ? item : item.with(new Node.Mapping(node.place(), Map.of("model", node)))).section(),
                List.of());
    }

    static Model read(Section section, List<String> otherKeys) {
        String name = section.get("model").word(NAMES);
        List<String> own = switch (name) {
            case "wilkie" -> List.of("model", "fixed", "opening_inflation");
            case "var" -> List.of("model", "lags");
            case "regime_switching_var" -> List.of("model", "lags", "regimes", "starts", "seed");
            default -> List.of("model");
        };
        section.allow(Stream.concat(own.stream(), otherKeys.stream()).toList());
        return switch (name) {
            case "wilkie" ->
                new Model.Wilkie(
                        fixed(section.get("fixed")),
                        !section.get("opening_inflation").isSecondOf("estimated", "first_years"));
            case "random_walk" -> new Model.RandomWalk();
            case "carter" -> new Model.Carter();
            case "var" -> new Model.Var(lags(section));
            default ->
                new Model.SwitchingVar(
                        lags(section),
                        section.get("regimes").or(2).integer(2, SwitchingVar.MAX_REGIMES),
                        section.get("starts").or(20).integer(1, MAX_STARTS),
                        section.get("seed").or(1).integer(0, Integer.MAX_VALUE));
        };
    }

    private static int lags(Section section) {
        return section.get("lags").or(1).integer(1, Autoregression.MAX_LAGS);
    }

    private static Map<WilkieParameter, Double> fixed(Setting setting) {
        Section section = setting.section()
                .allow(WilkieFit.FIXABLE.stream().map(Enum::name).toList());
        Map<WilkieParameter, Double> fixed = new EnumMap<>(WilkieParameter.class);
        for (WilkieParameter parameter : WilkieFit.FIXABLE) {
            section.get(parameter.name())
                    .optional()
                    .ifPresent(given -> fixed.put(parameter, given.number(parameter.least(), parameter.most())));
        }
        return fixed;
    }
}
