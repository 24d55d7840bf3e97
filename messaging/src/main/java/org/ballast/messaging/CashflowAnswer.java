package org.ballast.messaging;

/** The yearly cashflows and payouts of the chosen portfolios, over the scenarios of one item. */
public record CashflowAnswer(String study, int index, double[] numbers) implements StudyMessage {}
