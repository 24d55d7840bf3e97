package org.ballast.engine.economy;

import static java.util.Objects.requireNonNull;
import static org.ballast.engine.economy.WilkieParameter.CMIN;
import static org.ballast.engine.economy.WilkieParameter.CMU;
import static org.ballast.engine.economy.WilkieParameter.CW;
import static org.ballast.engine.economy.WilkieParameter.ILMU;
import static org.ballast.engine.economy.WilkieParameter.KMU;
import static org.ballast.engine.economy.WilkieParameter.QMU;
import static org.ballast.engine.economy.WilkieParameter.YMU;
import static org.ballast.engine.economy.WilkieParameter.YW;

import java.util.EnumMap;
import java.util.Map;
import org.ballast.engine.Require;
import org.ballast.engine.Words;

/** The model of Wilkie (1986), with the cash and index-linked gilts of Ong (1995), chapter 3. */
public final class Wilkie implements Economy {
    static final int CASH = 0;
    static final int CONSOLS = 1;
    static final int INDEX_LINKED = 2;
    static final int EQUITIES = 3;
    private static final Market MARKET = Market.of("cash", "consols", "index_linked", "equities");

    private final Map<WilkieParameter, Double> parameters = WilkiePreset.STANDARD_1986.parameters();
    private final Map<WilkieStart, Double> start = new EnumMap<>(WilkieStart.class);

    private Wilkie(Map<WilkieParameter, Double> given, Map<WilkieStart, Double> today) {
        given.forEach((parameter, value) -> parameters.put(parameter, parameter.check(value)));
        today.forEach((name, value) ->
                start.put(name, Require.between(Words.key(name), value, name.isYield() ? 1e-6 : -0.5, 1)));
        start.putIfAbsent(WilkieStart.INFLATION, StrictMath.expm1(get(QMU)));
        start.putIfAbsent(WilkieStart.DIVIDEND_INFLATION, StrictMath.expm1(get(QMU)));
        start.putIfAbsent(WilkieStart.CONSOLS_INFLATION, StrictMath.expm1(get(QMU)));
        double allowance = get(CW) * force(WilkieStart.CONSOLS_INFLATION);
        if (today.containsKey(WilkieStart.CONSOLS_YIELD)) {
            Require.that(
                    get(WilkieStart.CONSOLS_YIELD) > allowance,
                    "consols_yield must exceed the " + Words.percent(allowance)
                            + " that the model allows for inflation, since"
                            + " its real part is lognormal; give a lower consols_inflation, or lower QMU");
        }
        start.putIfAbsent(WilkieStart.CONSOLS_YIELD, Math.max(allowance + get(CMU), get(CMIN)));
        start.putIfAbsent(WilkieStart.CASH_YIELD, get(WilkieStart.CONSOLS_YIELD) * StrictMath.exp(-get(KMU)));
        start.putIfAbsent(WilkieStart.INDEX_LINKED_YIELD, get(ILMU));
        start.putIfAbsent(
                WilkieStart.EQUITIES_YIELD, get(YMU) * StrictMath.exp(get(YW) * force(WilkieStart.INFLATION)));
    }

    /** A preset, from neutral starting values. */
    public static Wilkie of(WilkiePreset preset) {
        return new Wilkie(preset.parameters(), Map.of());
    }

    /** Parameters that are left out are standard, and starting values neutral. */
    public static Wilkie of(Map<WilkieParameter, Double> parameters, Map<WilkieStart, Double> start) {
        return new Wilkie(parameters, start);
    }

    public double get(WilkieParameter parameter) {
        return requireNonNull(parameters.get(parameter));
    }

    public double get(WilkieStart name) {
        return requireNonNull(start.get(name));
    }

    double force(WilkieStart name) {
        return StrictMath.log1p(get(name));
    }

    @Override
    public Market market() {
        return MARKET;
    }

    @Override
    public ScenarioBlock generate(Sampling sampling, long first, int size) {
        ScenarioBlock block = ScenarioBlock.blank(MARKET, sampling.steps(), first, size);
        WilkieCascade cascade = new WilkieCascade(this, block, new Shocks(sampling, first, size));
        for (int t = 1; t <= sampling.steps(); t++) {
            cascade.step(t);
        }
        return block;
    }
}
