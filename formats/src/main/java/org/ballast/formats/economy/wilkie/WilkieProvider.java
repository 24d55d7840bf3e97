package org.ballast.formats.economy.wilkie;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.Words;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkieParameter;
import org.ballast.engine.economy.WilkiePreset;
import org.ballast.engine.economy.WilkieStart;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.EconomyProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code model: wilkie}. */
@AutoService(ModelProvider.class)
public final class WilkieProvider implements EconomyProvider {
    @Override
    public String key() {
        return "wilkie";
    }

    @Override
    public Optional<Economy> placeholder() {
        return Optional.of(Wilkie.of(WilkiePreset.STANDARD_1986));
    }

    @Override
    public Economy read(String model, Section section, StudyFiles files) {
        section.allow("model", "preset", "parameters", "start");
        Map<WilkieParameter, Double> parameters = section.get("preset")
                .or(WilkiePreset.STANDARD_1986)
                .choice(WilkiePreset.class)
                .parameters();
        Section overrides = section.get("parameters")
                .section()
                .allow(parameters.keySet().stream().map(Enum::name).toList());
        parameters.replaceAll(
                (parameter, standard) -> value(overrides.get(parameter.name()).or(standard), parameter));

        Section today = section.get("start")
                .section()
                .allow(Arrays.stream(WilkieStart.values()).map(Words::key).toList());
        Map<WilkieStart, Double> start = new EnumMap<>(WilkieStart.class);
        for (WilkieStart name : WilkieStart.values()) {
            today.get(Words.key(name)).optional().ifPresent(given -> start.put(name, given.rate(-0.5, 0.99)));
        }
        Wilkie wilkie = (start.isEmpty() ? overrides : today).build(() -> Wilkie.of(parameters, start));
        for (WilkieStart name : WilkieStart.values()) {
            today.get(Words.key(name)).echo(JsonNodeFactory.instance.numberNode(wilkie.get(name)));
        }
        return wilkie;
    }

    private static double value(Setting setting, WilkieParameter parameter) {
        double value = setting.number(parameter.least(), parameter.most());
        return switch (parameter) {
            case QMU, QSD, YMU, DMU, CMU, ILMU, ILCOUPON, CMIN -> setting.warnIfBare(value, 0.25);
            case YSD, DSD, CSD, ILSD, KSD -> setting.warnIfBare(value, 1);
            default -> value;
        };
    }
}
