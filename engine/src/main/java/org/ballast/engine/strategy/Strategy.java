package org.ballast.engine.strategy;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ballast.engine.Require;
import org.jspecify.annotations.Nullable;

/**
 * What to hold in each year of each scenario.
 *
 * @param byYear the mix for the year that starts at time 0, 1, 2...; the last holds from then on
 * @param shift how the state of the fund moves assets out of that mix, if it does
 */
public record Strategy(List<Mix> byYear, @Nullable Shift shift, Hedge hedge) {
    public Strategy {
        Require.that(!byYear.isEmpty(), "byYear must hold a mix");
        byYear = List.copyOf(byYear);
    }

    /** With no swaps. */
    public Strategy(List<Mix> byYear, @Nullable Shift shift) {
        this(byYear, shift, Hedge.NONE);
    }

    /** The same mixes under these swaps. */
    public Strategy hedged(Hedge swaps) {
        return new Strategy(byYear, shift, swaps.hasSwaps() ? swaps : Hedge.NONE);
    }

    /** The same mix, restored every year. */
    public static Strategy of(Mix mix) {
        return new Strategy(List.of(mix), null);
    }

    /** The mix for the year that starts at the given time, before any shift. */
    public Mix base(int time) {
        return byYear.get(Math.min(time, byYear.size() - 1));
    }

    /** The mix for the year that starts at the given time, in a fund in the given state. */
    public Mix mix(int time, FundState fund) {
        return shift == null ? base(time) : base(time).towards(shift.target(), shift.share(fund));
    }

    public boolean isStatic() {
        return !changesMix();
    }

    public boolean changesMix() {
        return shift != null || byYear.size() > 1;
    }

    public void write(DoubleConsumer out) {
        // The sign says whether swaps follow, so that a strategy stored with none reads as it did.
        out.accept(hedge.hasSwaps() ? -byYear.size() : byYear.size());
        byYear.forEach(mix -> Arrays.stream(mix.weights()).forEach(out));
        out.accept(shift == null ? -1 : shift.signal().code);
        if (shift != null) {
            Arrays.stream(shift.target().weights()).forEach(out);
            out.accept(shift.first());
            out.accept(shift.second());
        }
        if (hedge.hasSwaps()) {
            DoubleStream.of(hedge.interest(), hedge.inflation(), hedge.cost()).forEach(out);
        }
    }

    public static Strategy read(DoubleSupplier in, int assets) {
        Supplier<Mix> next =
                () -> Mix.of(DoubleStream.generate(in).limit(assets).toArray());
        long years = (long) in.getAsDouble();
        List<Mix> byYear = Stream.generate(next).limit(Math.abs(years)).toList();
        int signal = (int) in.getAsDouble();
        return new Strategy(
                byYear,
                signal < 0 ? null : new Shift(Shift.Signal.of(signal), next.get(), in.getAsDouble(), in.getAsDouble()),
                years < 0 ? new Hedge(in.getAsDouble(), in.getAsDouble(), in.getAsDouble()) : Hedge.NONE);
    }
}
