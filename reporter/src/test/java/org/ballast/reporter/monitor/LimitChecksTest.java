package org.ballast.reporter.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.Solver;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.monitor.MonitorRules;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.output.result.MixDocument;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitChecksTest {
    @ParameterizedTest
    @CsvSource({"annualised_return, '[\\d.]+%', 0.1%", "ruin, '[\\d.]+%', 0.1%", "mean, '[\\d,.]+', 0.001"})
    void aLossIsStatedInItsObjectivesUnit(String criterion, String loss, String limit) {
        String text = """
                economy: {model: wilkie}
                scenarios: {count: 200}
                liabilities: {model: cash_flows, initial_assets: 3000, fixed: [1000, 1000, 1000, 1000]}
                held: {cash: 1}
                search: {step: 50%}
                """ + "objectives: [{name: aim, criterion: " + criterion + "}]";
        LoadedStudy loaded = StudyReader.read(new StudyBundle("s.yaml", text.getBytes(UTF_8), Map.of()));
        MixDocument result =
                (MixDocument) ResultJson.read(ResultJson.write(loaded, Solver.solve((MixStudy) loaded.study())));
        MonitorRules.Limits limits = new MonitorRules.Limits(null, 0.001, 2, null);
        MonitorReading reading = MonitorReading.of(result, new MonitorRules("fund", "aim", limits, null));
        assertThat(LimitChecks.of(reading, reading.optimum(), limits).get(Alert.Kind.LOSS))
                .matches("The held mix loses " + loss + " against the optimum, over its limit of " + limit + ".");
    }
}
