package org.ballast.messaging;

import java.util.List;

/**
 * All that the reporter needs to write a study's files.
 *
 * @param showcase the chosen portfolios, as numbers
 * @param cashflows the position of a {@link CashflowAnswer} for each item of the showcase's round
 */
public record Conclusion(
        String study, LogPosition source, byte[] resultJson, double[] showcase, List<LogPosition> cashflows)
        implements StudyMessage {}
