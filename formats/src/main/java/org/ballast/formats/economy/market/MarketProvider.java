package org.ballast.formats.economy.market;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.engine.work.Setup;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.output.exhibit.EconomyExhibits;
import org.ballast.formats.output.exhibit.Labels;
import org.ballast.formats.output.json.RecordJson;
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

    @Override
    public Optional<Record> evidence(Setup setup, JsonNode settings) {
        return setup.economy() instanceof MarketEconomy economy
                ? Optional.of(MarketEvidence.of(economy, setup.sampling(), settings))
                : Optional.empty();
    }

    @Override
    public EconomyExhibits exhibits(JsonNode evidence, Labels labels) {
        return new MarketExhibits(RecordJson.read(evidence, MarketEvidence.class), labels).all();
    }
}
