package org.ballast.messaging;

import java.util.stream.Stream;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.Study;

/** Where a study waits for an optimizer. Each queue has threads of its own, so none holds up another. */
public enum StudyQueue {
    SMALL,
    MEDIUM,
    LARGE,
    /** The runs of monitors, unless they are small. */
    MONITOR;

    /** Scenarios times steps times mixes: a few seconds of a core, and about a minute. */
    private static final double MAX_SMALL_WORK = 3e8;

    private static final double MAX_MEDIUM_WORK = 1e10;

    public static StudyQueue of(Study study, boolean monitorRun) {
        double work = study instanceof MixStudy mixes
                ? Stream.concat(Stream.of(mixes), mixes.variations().stream())
                        .mapToDouble(StudyQueue::work)
                        .sum()
                : 0;
        if (work <= MAX_SMALL_WORK) {
            return SMALL;
        }
        if (monitorRun) {
            return MONITOR;
        }
        return work <= MAX_MEDIUM_WORK ? MEDIUM : LARGE;
    }

    private static double work(MixStudy study) {
        return (double) study.scenarios().maxCount()
                * study.setup().sampling().steps()
                * study.search().size(study.region(), study.setup().objectives().size());
    }
}
