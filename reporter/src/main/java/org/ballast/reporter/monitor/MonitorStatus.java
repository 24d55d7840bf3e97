package org.ballast.reporter.monitor;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.List;
import org.ballast.engine.Words;
import org.ballast.formats.monitor.MonitorRules;
import org.jspecify.annotations.Nullable;

/**
 * The status of a monitor.
 *
 * @param id its name
 * @param revision how many updates it has accepted
 * @param reading that of the latest run that was done
 * @param study the id of that run's study
 * @param alerts those that are active
 * @param refused the last bad update, unless a good one has come since
 */
public record MonitorStatus(
        String id,
        Instant created,
        Activity state,
        long revision,
        MonitorRules watch,
        @Nullable MonitorReading reading,
        @Nullable String study,
        List<Alert> alerts,
        @Nullable MonitorRun running,
        @Nullable MonitorRun lastRun,
        @Nullable Instant nextRun,
        @Nullable Refusal refused) {
    public enum Activity {
        IDLE,
        WAITING,
        RUNNING;

        @JsonValue
        public String word() {
            return Words.key(this);
        }
    }

    /** An update that was not kept. */
    public record Refusal(Instant at, String reason) {
        private static final int MAX_REASON_LENGTH = 4000;

        static Refusal of(String reason, Instant now) {
            return new Refusal(now, reason.substring(0, Math.min(reason.length(), MAX_REASON_LENGTH)));
        }
    }

    static MonitorStatus of(MonitorState monitor) {
        MonitorState.LastSuccess lastSuccess = monitor.lastSuccess();
        MonitorState.ActiveRun activeRun = monitor.activeRun();
        InputState inputState = monitor.inputState();
        Activity inactive = monitor.last() == null || inputState.waiting() != null ? Activity.WAITING : Activity.IDLE;
        return new MonitorStatus(
                monitor.name(),
                monitor.created(),
                activeRun == null ? inactive : Activity.RUNNING,
                inputState.revision(),
                inputState.inputs().watch(),
                lastSuccess == null ? null : lastSuccess.reading(),
                lastSuccess == null ? null : lastSuccess.study(),
                monitor.alerts(),
                activeRun == null ? null : activeRun.run(),
                monitor.last(),
                monitor.scheduled().orElse(null),
                inputState.refused());
    }
}
