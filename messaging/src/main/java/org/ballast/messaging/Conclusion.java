package org.ballast.messaging;

import java.util.List;

/**
 * All that the reporter needs to write a study's files.
 *
 * @param showcase the chosen portfolios, as numbers
 * @param cashflows the place of a {@link CashflowAnswer} for each item of the showcase's round
 */
public record Conclusion(String study, Place source, byte[] resultJson, double[] showcase, List<Place> cashflows)
        implements StudyMessage {}
