package org.ballast.engine.strategy;

import org.ballast.engine.Require;

/** A rule's numerical setting: given, if its bounds are equal, and otherwise for the search to choose. */
public record Dial(String name, double least, double most) {
    public Dial {
        Require.that(least <= most, "the min of " + name + " must not exceed its max");
    }

    public static Dial fixed(String name, double value) {
        return new Dial(name, value, value);
    }

    public boolean isFree() {
        return least < most;
    }

    /** The value at a position from 0 to 1. Steps are in proportion where they can be, since a range may be wide. */
    public double at(double position) {
        return least > 0 ? least * StrictMath.pow(most / least, position) : least + position * (most - least);
    }
}
