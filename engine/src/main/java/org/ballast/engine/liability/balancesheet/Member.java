package org.ballast.engine.liability.balancesheet;

import java.util.Optional;
import org.ballast.engine.mortality.Mortality;

/**
 * Lives of one age who draw a pension, or will.
 *
 * @param pension of them all together, a year, in today's money
 * @param retirementAge the pension is paid at the end of each year survived that began at this age or later
 */
public record Member(Life life, double pension, Increase increase, int retirementAge, Optional<Spouse> spouse) {
    /** Someone of an age now, and the table that they die by. */
    public record Life(Mortality mortality, int age) {}

    /** Who is paid a share of the pension from the member's death, before retirement or after. */
    public record Spouse(Life life, double share) {}
}
