package org.ballast.engine.work;

/**
 * A batch of strategies to project on a few blocks.
 *
 * @param index its place in its round
 * @param task the strategies and what to measure of them, as numbers that only a {@link Worker} need understand
 */
public record WorkItem(int index, Span scenarios, double[] task) {}
