package org.ballast.formats.economy.series;

import com.google.auto.service.AutoService;
import java.util.List;
import org.ballast.engine.economy.Economy;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.EconomyProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;

/** Provides the economies that build their assets from time series. */
@AutoService(ModelProvider.class)
public final class SeriesProvider implements EconomyProvider {
    @Override
    public String key() {
        return "series";
    }

    @Override
    public List<String> models() {
        return List.of("random_walk", "carter", "var", "regime_switching_var");
    }

    @Override
    public Economy read(String model, Section section, StudyFiles files) {
        return switch (model) {
            case "random_walk" -> SeriesEconomyReader.randomWalk(section, files);
            case "carter" -> SeriesEconomyReader.carter(section, files);
            case "var" -> SeriesEconomyReader.vectorAutoregression(section, files);
            default -> SeriesEconomyReader.regimeSwitchingVar(section, files);
        };
    }
}
