package org.ballast.formats.calibration;

import java.util.List;
import org.ballast.engine.calibration.Fan;
import org.ballast.engine.calibration.Fit;
import org.ballast.engine.calibration.Model;
import org.ballast.engine.calibration.Observations;
import org.ballast.engine.calibration.Trial;
import org.ballast.formats.history.History;

/**
 * All that a calibration found, before it is written.
 *
 * @param fit to the whole history
 * @param holdout how many of the last steps the trials' fits did not see
 * @param fans one for each series of the fit
 */
record CalibrationOutcome(
        History history,
        Observations observations,
        Model model,
        Fit fit,
        int holdout,
        List<Trial> trials,
        List<Fan> fans,
        List<String> warnings) {}
