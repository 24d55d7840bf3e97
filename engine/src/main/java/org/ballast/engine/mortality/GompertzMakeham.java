package org.ballast.engine.mortality;

import java.util.List;
import org.ballast.engine.Require;

/**
 * The force of mortality {@code a + b c^age}, times a factor in each select year.
 *
 * @param selectFactors one for each year from entry; later years have a factor of 1
 * @param lastAge the age at which the rate of mortality is 1
 */
public record GompertzMakeham(double a, double b, double c, List<Double> selectFactors, int lastAge)
        implements Mortality {
    public GompertzMakeham {
        Require.between("a", a, -1, 1);
        Require.between("b", b, 0, 1);
        Require.between("c", c, 1, 2);
        Require.between("last_age", lastAge, 1, OLDEST);
        selectFactors = List.copyOf(selectFactors);
        selectFactors.forEach(factor -> Require.between("a select factor", factor, 0, 100));
    }

    @Override
    public double rate(int entryAge, int duration) {
        int age = entryAge + duration;
        if (age >= lastAge) {
            return 1;
        }
        double overYear = a + b * StrictMath.pow(c, age) * (c == 1 ? 1 : (c - 1) / StrictMath.log(c));
        if (overYear < 0) {
            throw new IllegalArgumentException("the force of mortality is negative at age " + age + "; raise a");
        }
        return -StrictMath.expm1(-overYear * (duration < selectFactors.size() ? selectFactors.get(duration) : 1));
    }
}
