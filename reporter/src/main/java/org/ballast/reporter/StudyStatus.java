package org.ballast.reporter;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;
import org.ballast.messaging.ProgressNote;
import org.ballast.messaging.StudyOutcome;
import org.ballast.messaging.Submission;
import org.jspecify.annotations.Nullable;

/**
 * The status of a study.
 *
 * @param place while it is queued: 1 if no study of its queue waits ahead of it
 * @param progress while it runs
 * @param failure if it failed
 * @param files the names of its output files, once it is done
 */
public record StudyStatus(
        String id,
        String name,
        Instant submitted,
        State state,
        @Nullable Integer place,
        ProgressNote.@Nullable Advance progress,
        @Nullable Failure failure,
        List<String> files) {
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        @JsonValue
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean isFinal() {
            return this != QUEUED && this != RUNNING;
        }
    }

    /** With bad input, the user can correct the study. */
    public record Failure(String reason, boolean badInput) {}

    static StudyStatus of(
            Submission submission, @Nullable ProgressNote note, @Nullable StudyOutcome outcome, IntSupplier place) {
        State state = state(note, outcome);
        return new StudyStatus(
                submission.study(),
                submission.name(),
                submission.submitted(),
                state,
                state == State.QUEUED ? place.getAsInt() : null,
                note != null && state == State.RUNNING ? note.advance() : null,
                outcome instanceof StudyOutcome.Failed failed ? new Failure(failed.reason(), failed.badInput()) : null,
                outcome instanceof StudyOutcome.Done done
                        ? List.copyOf(done.files().keySet())
                        : List.of());
    }

    private static State state(@Nullable ProgressNote note, @Nullable StudyOutcome outcome) {
        if (outcome == null) {
            return note == null ? State.QUEUED : State.RUNNING;
        }
        if (outcome instanceof StudyOutcome.Done) {
            return State.DONE;
        }
        return outcome instanceof StudyOutcome.Failed ? State.FAILED : State.CANCELLED;
    }
}
