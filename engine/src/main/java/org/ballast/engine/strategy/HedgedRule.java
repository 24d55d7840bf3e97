package org.ballast.engine.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Another rule, with swaps over its mixes. The two hedge ratios are its last dials.
 *
 * @param held the swaps that go with the mix now held. Their cost is that of any others
 */
public record HedgedRule(Rule rule, Dial interest, Dial inflation, Hedge held) implements Rule {
    @Override
    public List<String> mixes() {
        return rule.mixes();
    }

    @Override
    public List<Dial> dials() {
        return Stream.concat(rule.dials().stream(), Stream.of(interest, inflation))
                .toList();
    }

    @Override
    public Optional<Shift.Signal> signal() {
        return rule.signal();
    }

    @Override
    public boolean changesMix() {
        return rule.changesMix();
    }

    @Override
    public Strategy strategy(List<Mix> mixes, double[] dials) {
        int own = dials.length - 2;
        return rule.strategy(mixes, Arrays.copyOf(dials, own))
                .hedged(new Hedge(dials[own], dials[own + 1], held.cost()));
    }

    @Override
    public Rule withStaticMix() {
        return new HedgedRule(rule.withStaticMix(), interest, inflation, held);
    }

    @Override
    public Strategy holding(Mix mix) {
        return Strategy.of(mix).hedged(held);
    }
}
