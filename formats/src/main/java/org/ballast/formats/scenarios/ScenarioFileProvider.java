package org.ballast.formats.scenarios;

import com.google.auto.service.AutoService;
import org.ballast.engine.economy.Economy;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.EconomyProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;

/** Provides the economy whose scenarios are given in files. */
@AutoService(ModelProvider.class)
public final class ScenarioFileProvider implements EconomyProvider {
    @Override
    public String key() {
        return "file";
    }

    @Override
    public Economy read(String model, Section section, StudyFiles files) {
        return ScenarioFileReader.read(section, files);
    }
}
