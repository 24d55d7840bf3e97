package org.ballast.reporter.monitor;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.ballast.formats.monitor.CurveMove;
import org.ballast.formats.monitor.InputChange;
import org.ballast.reporter.StudyStatus;
import org.jspecify.annotations.Nullable;

/**
 * One run of a monitor.
 *
 * @param study the id of the ordinary study that it is
 * @param reading if it is done
 * @param failure if it failed
 * @param alerts those that it raised or cleared
 */
public record MonitorRun(
        long number,
        String study,
        Instant started,
        Cause cause,
        StudyStatus.State state,
        @Nullable MonitorReading reading,
        StudyStatus.@Nullable Failure failure,
        List<Alert> alerts) {
    /**
     * Why it ran.
     *
     * @param revision how many updates the monitor had accepted by then
     * @param updates how many of those it is the first to take in; none for the first run or a scheduled one
     * @param changes the inputs that differ from those of the last run that was done
     * @param curves how the yield curves have moved since that run
     */
    public record Cause(
            long revision, long updates, List<String> notes, List<InputChange> changes, List<CurveMove> curves) {
        /** A run that an earlier release stored has no list of curves. */
        public Cause {
            curves = Objects.requireNonNullElse(curves, List.of());
        }
    }

    static MonitorRun begun(long number, String study, Instant now, Cause cause) {
        return new MonitorRun(number, study, now, cause, StudyStatus.State.RUNNING, null, null, List.of());
    }
}
