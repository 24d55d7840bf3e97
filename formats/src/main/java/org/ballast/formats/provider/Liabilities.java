package org.ballast.formats.provider;

import static java.util.Objects.requireNonNull;

import org.ballast.engine.economy.Economy;
import org.ballast.engine.economy.Market;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Reinvestment;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** A liability model as a study gives it, and how long it runs. */
public record Liabilities(LiabilityModel model, Horizon.Length years) {
    public Liabilities(LiabilityModel model, int years) {
        this(model, new Horizon.Length(years, 1));
    }

    /** What a model's reader may need besides its own section. */
    public record Context(Economy economy, Horizon horizon, StudyFiles files) {
        public Market market() {
            return economy.market();
        }
    }

    public static final double MAX_AMOUNT = 1e15;

    public static Liabilities read(Section section, Context context) {
        return requireNonNull(Providers.liabilities()
                        .get(section.get("model").word(Providers.liabilities().keySet())))
                .read(section, context);
    }

    /** Reads the keys accumulate_in and accumulate_at, which say how dividends grow. */
    public static Reinvestment reinvestment(Section section, Economy economy) {
        section.either("accumulate_in", "accumulate_at");
        return section.has("accumulate_at")
                ? new Reinvestment.AtRate(section.get("accumulate_at").rate(-0.5, 0.5))
                : new Reinvestment.InAsset(
                        economy.market().assets().indexOf(asset(section.get("accumulate_in"), "equities", economy)));
    }

    /** Reads an asset's name. The default is the asset that plays the part of one of Wilkie's. */
    public static String asset(Setting setting, String wilkieAsset, Economy economy) {
        return setting.dependent()
                .or(economy.assetLike(wilkieAsset))
                .name(economy.market().assets());
    }
}
