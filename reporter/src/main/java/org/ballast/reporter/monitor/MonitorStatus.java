package org.ballast.reporter.monitor;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.List;
import org.ballast.engine.Words;
import org.ballast.formats.monitor.MonitorRules;
import org.jspecify.annotations.Nullable;

/**
 * How a monitor stands.
 *
 * @param id its name
 * @param revision how many updates it has accepted
 * @param reading that of the latest run that was done
 * @param study the id of that run's study
 * @param alerts those that stand
 * @param refused the last bad update, unless a good one has come since
 */
public record MonitorStatus(
        String id,
        Instant created,
        Activity state,
        long revision,
        MonitorRules watch,
        @Nullable Reading reading,
        @Nullable String study,
        List<Alert> alerts,
        @Nullable Run running,
        @Nullable Run lastRun,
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
        private static final int LONGEST = 4000;

        static Refusal of(String reason, Instant now) {
            return new Refusal(now, reason.substring(0, Math.min(reason.length(), LONGEST)));
        }
    }

    static MonitorStatus of(Monitor monitor) {
        Monitor.Good good = monitor.good();
        Monitor.Flight flight = monitor.flight();
        Feed feed = monitor.feed();
        Activity resting = monitor.last() == null || feed.waiting() != null ? Activity.WAITING : Activity.IDLE;
        return new MonitorStatus(
                monitor.name(),
                monitor.created(),
                flight == null ? resting : Activity.RUNNING,
                feed.revision(),
                feed.inputs().watch(),
                good == null ? null : good.reading(),
                good == null ? null : good.study(),
                monitor.alerts(),
                flight == null ? null : flight.run(),
                monitor.last(),
                monitor.scheduled().orElse(null),
                feed.refused());
    }
}
