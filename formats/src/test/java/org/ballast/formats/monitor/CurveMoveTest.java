package org.ballast.formats.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Json;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.Test;

class CurveMoveTest {
    private static final String JUNE = "date,term,nominal,real\n2031-06-30,1,3%,1%\n2031-06-30,30,4%,1%\n";
    private static final String JULY = "date,term,nominal,real\n2031-07-31,1,3.25%,1%\n2031-07-31,30,3.9%,1%\n";

    private static LoadedMonitor monitor(String economy) {
        String study = Studies.with("economy: " + economy, "held: {cash: 1}");
        return LoadedMonitor.create(new StudyBundle(
                "s.yaml",
                study.getBytes(UTF_8),
                Map.of(MonitorFile.NAME, "name: m".getBytes(UTF_8), "data/june.csv", JUNE.getBytes(UTF_8))));
    }

    private static LoadedMonitor market(String curves) {
        return monitor("{model: market, assets: {cash: {type: cash}}, " + curves + "}");
    }

    private static MonitorUpdate update(String key, String name, String text) {
        ObjectNode update = Json.object().put(key, name);
        update.withObjectProperty("files").put(name, text);
        return MonitorUpdate.read(new InputFile("update", Json.write(update, false)));
    }

    @Test
    void aFreshFileReplacesTheOldOneAndItsDateForBothCurves() {
        LoadedMonitor june =
                market("nominal_curve: {file: data/june.csv, date: 2031-06-30}, real_curve: {file: data/june.csv}");
        LoadedMonitor july = june.with(update("nominal_curve", "/in/july.csv", JULY));
        assertThat(july.bundle().files()).containsOnlyKeys(MonitorFile.NAME, "/in/july.csv");
        assertThat(StudyReader.read(july.run(2))
                        .settings()
                        .at("/economy/real_curve/date")
                        .asText())
                .isEqualTo("2031-07-31");
        List<CurveMove> moves = july.curveMovesSince(june);
        assertThat(moves)
                .map(CurveMove::summary)
                .containsExactly(
                        "The nominal curve, from 2031-06-30 to 2031-07-31, twisted: +25 bp at 1 year (the most), -7.6 bp at 10 years, -10 bp at 30 years.",
                        "The real curve, from 2031-06-30 to 2031-07-31, did not move.");
        assertThat(moves.get(0).spots().get(5).to()).isCloseTo(0.039, within(1e-15));
        assertThat(july.curveMovesSince(july)).isEmpty();
        assertThat(june.curveMovesSince(july).get(0).summary()).contains("2031-07-31 back to 2031-06-30");
    }

    @Test
    void curvesMayHaveFilesOfOneNameInDifferentFolders() {
        LoadedMonitor june = market("nominal_curve: {file: data/june.csv}, real_curve: {file: data/june.csv}");
        LoadedMonitor real = june.with(update("real_curve", "real/june.csv", JULY));
        assertThat(real.curveMovesSince(june)).map(CurveMove::curve).containsExactly("real");
        assertThat(real.with(update("nominal_curve", "nominal/june.csv", JULY))
                        .bundle()
                        .files())
                .containsOnlyKeys(MonitorFile.NAME, "nominal/june.csv", "real/june.csv");
    }

    @Test
    void aFileSentAsATableLeavesAFixedDateAndTheRunSaysSo() {
        LoadedMonitor june = market("nominal_curve: {file: data/june.csv, date: 2031-06-30}");
        assertThat(june.with(update("note", "june.csv", JUNE + JULY.substring(JULY.indexOf('\n') + 1)))
                        .curveMovesSince(june))
                .map(CurveMove::summary)
                .containsExactly("The nominal curve, still that of 2031-06-30, did not move.");
    }

    @Test
    void aFileReplacesTypedRatesOrABreakeven() {
        LoadedMonitor typed = market("nominal_curve: {rates: {1: 2%}}, breakeven: 2%");
        LoadedMonitor real = typed.with(update("real_curve", "r.csv", "term,rate\n1,-0.5%\n10,-0.5%"));
        assertThat(real.curveMovesSince(typed))
                .singleElement()
                .extracting(CurveMove::summary)
                .asString()
                .startsWith("The real curve fell: -50 bp at 1 year");
        assertThat(real.with(update("nominal_curve", "n.csv", JULY)).curveMovesSince(real))
                .singleElement()
                .extracting(CurveMove::summary)
                .asString()
                .contains("now that of 2031-07-31, rose: +125 bp at 1 year");
    }

    @Test
    void aBadCurveOrAnEconomyWithNoneIsRefused() {
        assertThatThrownBy(() -> market("nominal_curve: {file: data/june.csv}")
                        .with(update("nominal_curve", "n.csv", "term,rate\n1,3.1\n5,3.5")))
                .hasMessageContaining("n.csv, line 3: cell B3: '3.5' looks like a percentage");
        assertThatThrownBy(() -> monitor("{model: wilkie}").with(update("nominal_curve", "n.csv", JULY)))
                .hasMessageContaining("no curve to replace");
    }
}
