package org.ballast.reporter.monitor;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import org.ballast.engine.Words;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * An alert being raised or cleared.
 *
 * @param id the same in every copy, since it may be delivered more than once
 * @param run the number of the run that did it
 */
public record Alert(String id, String monitor, Kind kind, State state, long run, Instant at, String message) {
    public enum Kind {
        RUIN,
        LOSS,
        DRIFT,
        /** A figure under {@code limits.figures} is out of bounds. */
        FIGURE,
        /** A run failed, so the figures are out of date. */
        FAILURE;

        @JsonValue
        public String word() {
            return Words.key(this);
        }
    }

    @Schema(name = "AlertState")
    public enum State {
        RAISED,
        CLEARED;

        @JsonValue
        public String word() {
            return Words.key(this);
        }
    }

    static Alert of(MonitorState monitor, Kind kind, State state, long run, Instant at, String message) {
        String id = String.join("/", monitor.id(), Long.toString(run), kind.word(), state.word());
        return new Alert(id, monitor.name(), kind, state, run, at, message);
    }
}
