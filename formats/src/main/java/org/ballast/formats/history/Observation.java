package org.ballast.formats.history;

/**
 * A value and the line that it came from.
 *
 * @param problem what is wrong with it, or empty; this matters only if the value is used
 */
record Observation(double value, int line, String problem) {}
