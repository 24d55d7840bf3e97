package org.ballast.formats.economy.returns;

import com.google.auto.service.AutoService;
import java.util.List;
import org.ballast.engine.economy.Economy;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.EconomyProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;

/** Provides the economies that draw each step's returns afresh. */
@AutoService(ModelProvider.class)
public final class ReturnsProvider implements EconomyProvider {
    @Override
    public String key() {
        return "returns";
    }

    @Override
    public List<String> models() {
        return List.of("normal", "lognormal", "empirical", "discrete", "bootstrap");
    }

    @Override
    public Economy read(String model, Section section, StudyFiles files) {
        return switch (model) {
            case "normal", "lognormal" -> ReturnsReader.gaussian(section, files, model.equals("lognormal"));
            case "empirical", "discrete" -> ReturnsReader.tabled(section, files, model.equals("discrete"));
            default -> ReturnsReader.bootstrap(section, files);
        };
    }
}
