package org.ballast.formats.annuity;

import com.google.auto.service.AutoService;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.LiabilityProvider;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Section;

/** All that a new model needs outside the engine. */
@AutoService(ModelProvider.class)
public final class AnnuityCertainProvider implements LiabilityProvider {
    @Override
    public String key() {
        return "annuity_certain";
    }

    @Override
    public Liabilities read(Section section, Liabilities.Context context) {
        double payment = section.allow("model", "payment").get("payment").number(0, Liabilities.MAX_AMOUNT);
        return new Liabilities(new AnnuityCertain(payment), context.horizon().openEnded());
    }
}
