package org.ballast.reporter.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.ballast.formats.InputFile;
import org.ballast.formats.monitor.MonitorRules;
import org.ballast.formats.monitor.MonitorUpdate;
import org.ballast.messaging.Place;
import org.ballast.messaging.Topic;
import org.ballast.reporter.StudyStatus;
import org.junit.jupiter.api.Test;

class MonitorTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    private static final Duration SETTLE = Duration.ofSeconds(2);
    private static final MonitorRules WATCH =
            new MonitorRules("m", "cautious", new MonitorRules.Limits(0.05, 100.0, 2), 3600L);

    private Monitor monitor = Monitor.of("id", inputs(0), START);
    private double heldCash = 0.5;

    private static Feed.Inputs inputs(long offset) {
        return new Feed.Inputs(new Place(Topic.DOCUMENTS, 0, offset, offset, "key", 1), WATCH);
    }

    private void update(String text, long second) {
        MonitorUpdate update = MonitorUpdate.read(new InputFile("update", text.getBytes(UTF_8)));
        Feed feed = monitor.feed();
        monitor = monitor.with(feed.accepting(update, inputs(feed.revision() + 1), START.plusSeconds(second)));
    }

    private void begin(Feed from) {
        Run.Cause cause = new Run.Cause(from.revision(), 0, List.of(), List.of());
        monitor = monitor.starting(Run.begun(monitor.nextNumber(), "study", START, cause), from, from.inputs());
    }

    private Landing landing() {
        if (monitor.flight() == null) {
            begin(monitor.feed());
        }
        return new Landing(monitor, monitor.flight(), START);
    }

    /** The alerts that a run with these figures raises and clears. */
    private List<String> run(double ruin, Double loss, double cash, double error) {
        Reading.Optimum optimum =
                new Reading.Optimum(Map.of("cash", cash, "consols", 1 - cash), Map.of("cash", error, "consols", error));
        return turns(
                landing().done(new Reading("cautious", Map.of("cash", heldCash), optimum, ruin, 0.001, loss, 1.0, 0)));
    }

    private List<String> turns(Monitor next) {
        monitor = next;
        return next.last().alerts().stream()
                .map(alert -> alert.kind().word() + " " + alert.state().word())
                .toList();
    }

    private boolean wantsRun(long second) {
        return monitor.wantsRun(START.plusSeconds(second), SETTLE);
    }

    @Test
    void anAlertIsRaisedOnceAndClearedOnce() {
        assertThat(run(0.05, 100.0, 0.3, 0)).isEmpty();
        assertThat(run(0.06, 100.0, 0.3, 0)).containsExactly("ruin raised");
        assertThat(run(0.07, 101.0, 0.3, 0)).containsExactly("loss raised");
        assertThat(monitor.alerts().get(0).run()).isEqualTo(2);
        assertThat(monitor.alerts().get(0).message()).contains("7.0%");
        assertThat(run(0.01, null, 0.3, 0)).containsExactly("ruin cleared");
        assertThat(run(0.01, 0.0, 0.3, 0)).containsExactly("loss cleared");
    }

    @Test
    void driftAddsUpFromTheBaselineAndMustPassItsNoise() {
        run(0, 0.0, 0.30, 0.02);
        assertThat(run(0, 0.0, 0.33, 0.02)).isEmpty();
        assertThat(run(0, 0.0, 0.36, 0.02)).containsExactly("drift raised");
        assertThat(monitor.good().reading().drift()).isCloseTo(0.06, within(1e-12));
        assertThat(run(0, 0.0, 0.36, 0.02)).isEmpty();
        assertThat(run(0, 0.0, 0.36, 0.04)).containsExactly("drift cleared");
    }

    @Test
    void aWeightWithNoErrorMayStillMoveAPoint() {
        run(0, 0.0, 0.30, 0);
        assertThat(run(0, 0.0, 0.31, 0)).isEmpty();
        assertThat(run(0, 0.0, 0.32, 0)).containsExactly("drift raised");
    }

    @Test
    void rebalancingOrAcceptingTheDriftMovesTheBaseline() {
        run(0, 0.0, 0.3, 0);
        run(0, 0.0, 0.5, 0);
        heldCash = 0.6;
        assertThat(run(0, 0.0, 0.5, 0)).containsExactly("drift cleared");
        run(0, 0.0, 0.7, 0);
        update("accept_drift: true", 0);
        update("{}", 0);
        assertThat(run(0, 0.0, 0.7, 0)).containsExactly("drift cleared");
    }

    @Test
    void inputsThatFailGiveWayToTheLastGoodOnesAndAlertsStand() {
        run(0.5, 0.0, 0.3, 0);
        update("{}", 0);
        assertThat(turns(landing().failed(new StudyStatus.Failure("it overflows", true))))
                .containsExactly("failure raised");
        assertThat(monitor.feed().inputs()).isEqualTo(inputs(0));
        assertThat(monitor.feed().refused().reason()).isEqualTo("it overflows");
        assertThat(turns(landing().cancelled())).isEmpty();
        assertThat(run(0.5, 0.0, 0.3, 0)).containsExactly("failure cleared");
    }

    @Test
    void inputsStayIfTheFailureIsNotTheirsOrNewerOnesWait() {
        run(0, 0.0, 0.3, 0);
        update("{}", 0);
        turns(landing().failed(new StudyStatus.Failure("a service failed", false)));
        assertThat(monitor.feed().inputs()).isEqualTo(inputs(1));
        begin(monitor.feed());
        update("{}", 0);
        turns(landing().failed(new StudyStatus.Failure("it overflows", true)));
        assertThat(monitor.feed().inputs()).isEqualTo(inputs(2));
    }

    @Test
    void aRunWaitsForABurstToEndButNotForEver() {
        run(0, 0.0, 0.3, 0);
        for (int second = 0; second < 20; second++) {
            update("{}", second);
            assertThat(wantsRun(second)).isFalse();
        }
        assertThat(wantsRun(20)).isTrue();
        run(0, 0.0, 0.3, 0);
        update("{}", 100);
        assertThat(List.of(wantsRun(101), wantsRun(102))).containsExactly(false, true);
        run(0, 0.0, 0.3, 0);
        assertThat(List.of(wantsRun(3599), wantsRun(3600))).containsExactly(false, true);
    }

    @Test
    void anUpdateThatComesAsARunStartsStillWaits() {
        Feed read = monitor.feed();
        update("{}", 0);
        begin(read);
        assertThat(monitor.feed().waiting()).isNotNull();
        assertThat(monitor.places()).containsOnly(inputs(0).place(), inputs(1).place());
    }

    @Test
    void aMonitorIsStoredWholeUnderAFormatVersion() throws IOException {
        run(0.5, 1000.0, 0.3, 0.01);
        begin(monitor.feed());
        update("note: é", 5);
        monitor = monitor.with(monitor.feed().seeing(3, 7).refusing("why", START));
        String json = new String(Stored.write(monitor), UTF_8);
        assertThat(Stored.read(json.getBytes(UTF_8), Monitor.class)).isEqualTo(monitor);
        assertThatThrownBy(() ->
                        Stored.read(json.replace("\"format\":1", "\"format\":2").getBytes(UTF_8), Monitor.class))
                .hasMessageContaining("format 1");
    }
}
