package org.ballast.messaging;

/**
 * Names a round alike in every run of a search.
 *
 * @param fingerprint keeps out answers and snapshots from a version of the engine that asked something else
 */
public record RoundId(int number, long fingerprint) {}
