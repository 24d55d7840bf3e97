package org.ballast.messaging;

/** The merged answers of a round, which spare a later run of the search that work. */
public record FinishedRound(String study, RoundId round, double[] snapshot) implements StudyMessage {}
