package org.ballast.formats.liability.claims;

import java.util.Arrays;
import java.util.Optional;
import org.ballast.engine.Words;
import org.ballast.engine.liability.claims.Triangle;

/** The lengths that a development step may have, longest first. */
enum TriangleStep {
    YEAR(12),
    HALF_YEAR(6),
    QUARTER(3),
    MONTH(1);

    final int months;

    TriangleStep(int months) {
        this.months = months;
    }

    static Optional<TriangleStep> ofMonths(int months) {
        return Arrays.stream(values()).filter(step -> step.months == months).findFirst();
    }

    static TriangleStep of(Triangle triangle) {
        return ofMonths(12 / triangle.stepsPerYear()).orElseThrow();
    }

    String plural() {
        return Words.key(this).replace('_', '-') + "s";
    }
}
