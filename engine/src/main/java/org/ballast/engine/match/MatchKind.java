package org.ballast.engine.match;

/** The conditions under which the mean square ultimate surplus is made least: Wise (1984), 2.14 and 4.7. */
public enum MatchKind {
    UNCONSTRAINED,
    /** The mean surplus is zero. */
    UNBIASED,
    /** No holding is negative. */
    POSITIVE,
    POSITIVE_UNBIASED;

    boolean isPositive() {
        return this == POSITIVE || this == POSITIVE_UNBIASED;
    }

    boolean isUnbiased() {
        return this == UNBIASED || this == POSITIVE_UNBIASED;
    }
}
