package org.ballast.engine.economy;

import static org.ballast.engine.economy.WilkieParameter.CA1;
import static org.ballast.engine.economy.WilkieParameter.CA2;
import static org.ballast.engine.economy.WilkieParameter.CA3;
import static org.ballast.engine.economy.WilkieParameter.CMU;
import static org.ballast.engine.economy.WilkieParameter.CSD;
import static org.ballast.engine.economy.WilkieParameter.CY;
import static org.ballast.engine.economy.WilkieParameter.DB;
import static org.ballast.engine.economy.WilkieParameter.DMU;
import static org.ballast.engine.economy.WilkieParameter.DSD;
import static org.ballast.engine.economy.WilkieParameter.DY;
import static org.ballast.engine.economy.WilkieParameter.KA;
import static org.ballast.engine.economy.WilkieParameter.KMU;
import static org.ballast.engine.economy.WilkieParameter.KSD;
import static org.ballast.engine.economy.WilkieParameter.QSD;
import static org.ballast.engine.economy.WilkieParameter.YA;
import static org.ballast.engine.economy.WilkieParameter.YMU;
import static org.ballast.engine.economy.WilkieParameter.YSD;
import static org.ballast.engine.economy.WilkieParameter.YW;

import java.util.EnumMap;
import java.util.Map;

/** The three bases of Ong (1995): section 3.3.1, table 6.6 and table 6.9. */
public enum WilkiePreset {
    STANDARD_1986,
    WILKIE_1995A,
    ERRORS_1983_93;

    /** Every parameter's value, in a map that the caller may change. */
    public Map<WilkieParameter, Double> parameters() {
        Map<WilkieParameter, Double> all = new EnumMap<>(WilkieParameter.class);
        for (WilkieParameter parameter : WilkieParameter.values()) {
            all.put(parameter, parameter.standard);
        }
        if (this == WILKIE_1995A) {
            all.putAll(Map.of(QSD, 0.04, YW, 1.95, YMU, 0.038, YA, 0.5, YSD, 0.16));
            all.putAll(Map.of(DMU, 0.0135, DY, -0.175, DB, 0.55, DSD, 0.06));
            all.putAll(Map.of(CMU, 0.031, CA1, 0.9, CA2, 0.0, CA3, 0.0, CY, 0.15, CSD, 0.175));
            all.putAll(Map.of(KMU, 0.185, KA, 0.75, KSD, 0.175));
        } else if (this == ERRORS_1983_93) {
            all.putAll(Map.of(QSD, 0.025, DMU, 0.0188, CMU, 0.0318, CSD, 0.3));
        }
        return all;
    }
}
