package org.ballast.engine.measure;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * A running total of some scenarios, which travels as a list of numbers. Merged in a fixed order, the same parts give
 * the same bits wherever they were made.
 */
public interface Summary {
    void write(DoubleConsumer out);

    /** Merges what a summary of later scenarios wrote. */
    void absorb(DoubleSupplier in);
}
