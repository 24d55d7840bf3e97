package org.ballast.formats.economy.market;

import com.google.auto.service.AutoService;
import java.util.List;
import org.ballast.engine.economy.Economy;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.EconomyProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;

/** Provides {@code model: market}. */
@AutoService(ModelProvider.class)
public final class MarketProvider implements EconomyProvider {
    @Override
    public String key() {
        return "market";
    }

    @Override
    public List<Starter> starters() {
        return List.of(new Starter("market", "market", "market-curves.csv"));
    }

    @Override
    public Economy read(String model, Section section, StudyFiles files) {
        return new MarketReader(section, files).economy();
    }
}
