package org.ballast.messaging.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.ballast.formats.provider.Examples;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.Test;

class StudyCacheTest {
    @Test
    void aStudyThatWasReadWhenItWasSubmittedIsNotReadAgain() {
        StudyCache withNoLog = new StudyCache(new StudyStore(null, null), new SimpleMeterRegistry());
        LogPosition source = new LogPosition(Topic.DOCUMENTS, 0, 0, 0, "key", 1);
        LoadedStudy study = StudyReader.read(Examples.bundle(Examples.names().get(0)));

        withNoLog.offer("id", study);

        assertThat(withNoLog.load("id", source)).isSameAs(study);
        assertThat(withNoLog.load("id", source)).as("the second time").isSameAs(study);
    }
}
