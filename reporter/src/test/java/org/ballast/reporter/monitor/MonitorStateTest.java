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
import org.ballast.formats.monitor.FigureReading;
import org.ballast.formats.monitor.MonitorRules;
import org.ballast.formats.monitor.MonitorUpdate;
import org.ballast.formats.output.Json;
import org.ballast.messaging.LogPosition;
import org.ballast.messaging.Topic;
import org.ballast.reporter.StudyStatus;
import org.junit.jupiter.api.Test;

class MonitorStateTest {
    private static final Instant START = Instant.parse("2026-01-01T00:00:00Z");
    private static final Duration SETTLE = Duration.ofSeconds(2);
    private static final MonitorRules WATCH =
            new MonitorRules("m", "cautious", new MonitorRules.Limits(0.05, 100.0, 2, null), 3600L);

    private MonitorState monitor = MonitorState.of("id", inputs(0), START);
    private double heldCash = 0.5;
    private List<FigureReading> figures;

    private static InputState.Inputs inputs(long offset) {
        return new InputState.Inputs(new LogPosition(Topic.DOCUMENTS, 0, offset, offset, "key", 1), WATCH);
    }

    private void update(String text, long second) {
        MonitorUpdate update = MonitorUpdate.read(new InputFile("update", text.getBytes(UTF_8)));
        InputState inputState = monitor.inputState();
        monitor = monitor.with(
                inputState.accepting(update, inputs(inputState.revision() + 1), START.plusSeconds(second)));
    }

    private void begin(InputState from) {
        MonitorRun.Cause cause = new MonitorRun.Cause(from.revision(), 0, List.of(), List.of(), List.of());
        monitor = monitor.starting(MonitorRun.begun(monitor.nextNumber(), "study", START, cause), from, from.inputs());
    }

    private RunCompletion completion() {
        if (monitor.activeRun() == null) {
            begin(monitor.inputState());
        }
        return new RunCompletion(monitor, monitor.activeRun(), START);
    }

    /** The alerts that a run with these figures raises and clears. */
    private List<String> run(double ruin, Double loss, double cash, double error) {
        MonitorReading.Optimum optimum = new MonitorReading.Optimum(
                Map.of("cash", cash, "consols", 1 - cash), Map.of("cash", error, "consols", error));
        return turns(completion()
                .done(new MonitorReading(
                        "cautious", Map.of("cash", heldCash), optimum, ruin, 0.001, loss, 1.0, null, 0, figures)));
    }

    private List<String> turns(MonitorState next) {
        monitor = next;
        return next.last().alerts().stream()
                .map(alert -> alert.kind().word() + " " + alert.state().word())
                .toList();
    }

    private boolean isRunDue(long second) {
        return monitor.isRunDue(START.plusSeconds(second), SETTLE);
    }

    @Test
    void theStoredFormHasTheFieldsOfVersionOne() throws IOException {
        run(0, 0.0, 0.3, 0);
        begin(monitor.inputState());
        byte[] stored = VersionedJson.write(monitor);
        assertThat(Json.keys(Json.read(stored)))
                .containsExactlyInAnyOrder(
                        "format", "id", "created", "feed", "flight", "last", "announced", "good", "alerts");
        assertThat(VersionedJson.read(stored, MonitorState.class)).isEqualTo(monitor);
    }

    @Test
    void oneAlertStandsForEveryFigureThatIsOutOfBounds() throws IOException {
        FigureReading kept = new FigureReading("real.sd", 1.0, 0.1, null);
        figures = List.of(
                new FigureReading("real.mean", 2.0, 0.1, "Too low."),
                kept,
                new FigureReading("a.b", null, null, "Missing."));
        assertThat(run(0, 0.0, 0.3, 0)).containsExactly("figure raised");
        assertThat(monitor.alerts().get(0).message()).isEqualTo("Too low. Missing.");
        assertThat(VersionedJson.read(VersionedJson.write(monitor), MonitorState.class))
                .isEqualTo(monitor);
        figures = List.of(kept);
        assertThat(run(0, 0.0, 0.3, 0)).containsExactly("figure cleared");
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
        assertThat(monitor.lastSuccess().reading().drift()).isCloseTo(0.06, within(1e-12));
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
        assertThat(turns(completion().failed(new StudyStatus.Failure("it overflows", true))))
                .containsExactly("failure raised");
        assertThat(monitor.inputState().inputs()).isEqualTo(inputs(0));
        assertThat(monitor.inputState().refused().reason()).isEqualTo("it overflows");
        assertThat(turns(completion().cancelled())).isEmpty();
        assertThat(run(0.5, 0.0, 0.3, 0)).containsExactly("failure cleared");
    }

    @Test
    void inputsStayIfTheFailureIsNotTheirsOrNewerOnesWait() {
        run(0, 0.0, 0.3, 0);
        update("{}", 0);
        turns(completion().failed(new StudyStatus.Failure("a service failed", false)));
        assertThat(monitor.inputState().inputs()).isEqualTo(inputs(1));
        begin(monitor.inputState());
        update("{}", 0);
        turns(completion().failed(new StudyStatus.Failure("it overflows", true)));
        assertThat(monitor.inputState().inputs()).isEqualTo(inputs(2));
    }

    @Test
    void aRunWaitsForABurstToEndButNotForEver() {
        run(0, 0.0, 0.3, 0);
        for (int second = 0; second < 20; second++) {
            update("{}", second);
            assertThat(isRunDue(second)).isFalse();
        }
        assertThat(isRunDue(20)).isTrue();
        run(0, 0.0, 0.3, 0);
        update("{}", 100);
        assertThat(List.of(isRunDue(101), isRunDue(102))).containsExactly(false, true);
        run(0, 0.0, 0.3, 0);
        assertThat(List.of(isRunDue(3599), isRunDue(3600))).containsExactly(false, true);
    }

    @Test
    void anUpdateThatComesAsARunStartsStillWaits() {
        InputState read = monitor.inputState();
        update("{}", 0);
        begin(read);
        assertThat(monitor.inputState().waiting()).isNotNull();
        assertThat(monitor.places()).containsOnly(inputs(0).place(), inputs(1).place());
    }

    @Test
    void aMonitorIsStoredWholeUnderAFormatVersion() throws IOException {
        run(0.5, 1000.0, 0.3, 0.01);
        begin(monitor.inputState());
        update("note: é", 5);
        monitor = monitor.with(monitor.inputState().withOffset(3, 7).refusing("why", START));
        String json = new String(VersionedJson.write(monitor), UTF_8);
        assertThat(VersionedJson.read(json.getBytes(UTF_8), MonitorState.class)).isEqualTo(monitor);
        assertThatThrownBy(() -> VersionedJson.read(
                        json.replace("\"format\":1", "\"format\":2").getBytes(UTF_8), MonitorState.class))
                .hasMessageContaining("format 1");
    }
}
