package org.ballast.engine.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.ballast.engine.Require;

/** A family of strategies. A search picks one by choosing the rule's mixes and setting its dials. */
public interface Rule {

    /** The names of the mixes to choose. */
    default List<String> mixes() {
        return List.of("base");
    }

    default List<Dial> dials() {
        return List.of();
    }

    /** What the liability model must tell the rule, if anything. */
    default Optional<Shift.Signal> signal() {
        return Optional.empty();
    }

    /** Whether its strategies can hold anything other than the first year's mix. */
    default boolean changesMix() {
        return mixes().size() > 1 || signal().isPresent();
    }

    /** The strategy with these mixes and these values of the dials. */
    Strategy strategy(List<Mix> mixes, double[] dials);

    /** The rule that this one's gain is measured against: one mix throughout, with the same choice of swaps. */
    default Rule withStaticMix() {
        return new Static();
    }

    /** The strategy of a fund that keeps a mix as it stands, with any swaps that it now has. */
    default Strategy holding(Mix mix) {
        return Strategy.of(mix);
    }

    /** One mix throughout. */
    record Static() implements Rule {
        @Override
        public Strategy strategy(List<Mix> mixes, double[] dials) {
            return Strategy.of(mixes.get(0));
        }
    }

    /**
     * A mix for each period, as in Ong (1995), sections 8.4.1 and 8.4.4.
     *
     * @param starts the times at which they start, of which the first is 0
     * @param fixed the mixes that are not searched, by the start of their period
     */
    record Periods(List<Integer> starts, Map<Integer, Mix> fixed) implements Rule {
        public Periods {
            starts = List.copyOf(starts);
            fixed = Map.copyOf(fixed);
            Require.that(
                    starts.size() >= 2 && starts.get(0) == 0 && starts.equals(List.copyOf(new TreeSet<>(starts))),
                    "starts must list two or more rising times, beginning with 0, such as [0, 5, 10]");
            Require.that(starts.containsAll(fixed.keySet()), "a fixed mix must be for one of the periods");
            Require.that(
                    fixed.size() < starts.size(),
                    "every period's mix is fixed, which leaves nothing to search; free one, or list the mixes under search");
        }

        public Periods(List<Integer> starts) {
            this(starts, Map.of());
        }

        /** What the mix of the period that starts at a time is called. */
        public static String name(int start) {
            return "from_year_" + start;
        }

        @Override
        public List<String> mixes() {
            return starts.stream()
                    .filter(start -> !fixed.containsKey(start))
                    .map(Periods::name)
                    .toList();
        }

        @Override
        public boolean changesMix() {
            return true;
        }

        @Override
        public Strategy strategy(List<Mix> mixes, double[] dials) {
            List<Mix> byYear = new ArrayList<>();
            Iterator<Mix> searched = mixes.iterator();
            for (int period = 0; period < starts.size(); period++) {
                int years = period + 1 < starts.size() ? starts.get(period + 1) - starts.get(period) : 1;
                Mix given = fixed.get(starts.get(period));
                byYear.addAll(Collections.nCopies(years, given == null ? searched.next() : given));
            }
            return new Strategy(byYear, null);
        }
    }

    /**
     * Ong (1995), equation 8.6: weights in proportion to a^2 + b^2 x, where x is the mean term. With a^2 = h A and
     * b^2 = B for mixes A and B, that is A with a share x / (h + x) moved into B, so h is the halfway term.
     */
    record Duration(Dial halfwayTerm) implements Rule {
        public Duration {
            Require.positive(halfwayTerm.name(), halfwayTerm.least());
        }

        @Override
        public List<String> mixes() {
            return List.of("short_term", "long_term");
        }

        @Override
        public List<Dial> dials() {
            return List.of(halfwayTerm);
        }

        @Override
        public Optional<Shift.Signal> signal() {
            return Optional.of(Shift.Signal.MEAN_TERM);
        }

        @Override
        public Strategy strategy(List<Mix> mixes, double[] dials) {
            return new Strategy(List.of(mixes.get(0)), new Shift(Shift.Signal.MEAN_TERM, mixes.get(1), dials[0], 0));
        }
    }

    /** Section 8.3.2: at a solvency ratio r, at least (upper - r) / (upper - lower) of the fund is in the safe mix. */
    record Solvency(Mix safe, Dial upper, Dial lower) implements Rule {
        public Solvency {
            Require.that(lower.least() <= upper.most(), "lower must not exceed upper");
        }

        @Override
        public List<Dial> dials() {
            return List.of(upper, lower);
        }

        @Override
        public Optional<Shift.Signal> signal() {
            return Optional.of(Shift.Signal.SOLVENCY_RATIO);
        }

        @Override
        public Strategy strategy(List<Mix> mixes, double[] dials) {
            // The base mix already holds some of the safe one, so nothing moves until the rule asks for more than that.
            double held = 1;
            for (int a = 0; a < safe.assets(); a++) {
                held = safe.weight(a) > 0 ? Math.min(held, mixes.get(0).weight(a) / safe.weight(a)) : held;
            }
            double complete = Math.min(dials[0], dials[1]);
            return new Strategy(
                    mixes,
                    new Shift(Shift.Signal.SOLVENCY_RATIO, safe, dials[0] - held * (dials[0] - complete), complete));
        }
    }

    /**
     * Moves into the safe mix as the funding level rises from one trigger to the other.
     *
     * @param oneWay whether what has been moved stays there when the funding level falls again
     */
    record Derisk(Mix safe, Dial from, Dial to, boolean oneWay) implements Rule {
        public Derisk {
            Require.that(from.least() <= to.most(), "from must not exceed to");
        }

        @Override
        public List<Dial> dials() {
            return List.of(from, to);
        }

        @Override
        public Optional<Shift.Signal> signal() {
            return Optional.of(oneWay ? Shift.Signal.HIGHEST_FUNDING_LEVEL : Shift.Signal.FUNDING_LEVEL);
        }

        @Override
        public Strategy strategy(List<Mix> mixes, double[] dials) {
            return new Strategy(mixes, new Shift(signal().orElseThrow(), safe, dials[0], Math.max(dials[0], dials[1])));
        }
    }

    /** Section 8.3.1: the fund holds no more of an asset than its free assets could see fall by the stated share. */
    record Resilience(int asset, Mix safe, Dial fall) implements Rule {
        public Resilience {
            Require.that(safe.weight(asset) == 0, "the safe mix must not hold the asset that is tested");
        }

        @Override
        public List<Dial> dials() {
            return List.of(fall);
        }

        @Override
        public Optional<Shift.Signal> signal() {
            return Optional.of(Shift.Signal.FREE_ASSET_RATIO);
        }

        @Override
        public Strategy strategy(List<Mix> mixes, double[] dials) {
            Mix base = mixes.get(0);
            double exposure = base.weight(asset);
            double[] without = new double[base.assets()];
            Arrays.setAll(without, a -> a == asset ? 0 : base.weight(a) + exposure * safe.weight(a));
            return new Strategy(
                    mixes, new Shift(Shift.Signal.FREE_ASSET_RATIO, Mix.of(without), dials[0] * exposure, 0));
        }
    }
}
