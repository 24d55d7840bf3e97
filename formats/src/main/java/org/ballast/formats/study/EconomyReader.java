package org.ballast.formats.study;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkiePreset;
import org.ballast.formats.InputFile;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.NodeParser;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads {@code economy}. */
final class EconomyReader {
    /** Each model's reader, by the name that a study gives it. */
    private static final Map<String, BiFunction<Section, StudyFiles, Economy>> MODELS = new TreeMap<>();

    static {
        MODELS.put("wilkie", (section, sources) -> WilkieReader.read(section));
        MODELS.put("file", ScenarioFileReader::read);
        MODELS.put("random_walk", SeriesEconomyReader::randomWalk);
        MODELS.put("carter", SeriesEconomyReader::carter);
        MODELS.put("var", SeriesEconomyReader::vectorAutoregression);
        MODELS.put("regime_switching_var", SeriesEconomyReader::regimeSwitchingVar);
        MODELS.putAll(ReturnsReader.MODELS);
    }

    private EconomyReader() {}

    static Economy read(Setting setting, StudyFiles sources) {
        Section section = setting.section();
        if (section.has("include")) {
            Node.Mapping own = (Node.Mapping) setting.node().orElseThrow();
            InputFile file = sources.file(section.get("include"));
            section = setting.with(NodeParser.parse(file).overlaidWith(own.without("include")))
                    .section();
            section.get("include").echo(StudyFiles.identity(file));
        }
        return requireNonNull(MODELS.get(section.get("model").word(MODELS.keySet())))
                .apply(section, sources);
    }

    /** An economy with the same assets as one that could not be read, where they are known without reading it. */
    static Optional<Economy> standIn(Setting setting) {
        boolean wilkie = setting.node().orElse(null) instanceof Node.Mapping mapping
                && mapping.entries().get("model") instanceof Node.Scalar model
                && model.text().equals("wilkie");
        return wilkie ? Optional.of(Wilkie.of(WilkiePreset.STANDARD_1986)) : Optional.empty();
    }
}
