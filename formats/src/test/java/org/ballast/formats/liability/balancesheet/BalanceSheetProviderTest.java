package org.ballast.formats.liability.balancesheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.study.Studies;
import org.junit.jupiter.api.Test;

class BalanceSheetProviderTest {
    private static final String ECONOMY =
            "economy: {model: market, nominal_curve: {rates: {1: 4%}}, real_curve: {rates: {1: 1%}}, assets: {cash: {type: cash}, gilts: {type: bond, term: 2}, shares: {type: growth}}}";
    private static final String MEMBERS =
            "members: {file: m.csv, mortality_by_class: {male: {file: q.csv}, F: {file: q.csv}}}";
    private static final String TABLE = "age,qx\n60,0.1\n61,0.5\n62,1\n";
    private static final String FLOWS = "cash_flows: {fixed: [50, 50, 50]}";

    private static String study(String liabilities, String... sections) {
        return Studies.with(Stream.concat(
                        Stream.of(ECONOMY, "liabilities: {model: balance_sheet, assets: 130, " + liabilities + "}"),
                        Stream.of(sections))
                .toArray(String[]::new));
    }

    private static List<String> faults(String study, String... files) {
        return catchThrowableOfType(InvalidInputException.class, () -> Studies.read(study, files)).faults().stream()
                .map(fault -> fault.line() + " " + fault.message())
                .toList();
    }

    @Test
    void membersAreValuedWithTheirCountsSpousesAndDeferment() {
        String rows =
                "Age,Sex,Pension,Increases,Count,Retirement age,Spouse share\n60,M,10,Fixed,3,61,50%\n61,Female,100,index-linked,,,\n";
        double first = 30 * 0.5 * 0.1 * 0.9 / 1.04 + 50 / 1.01;
        double second = 30 * (0.45 + 0.5 * 0.55 * 0.45) / 1.04 / 1.04;
        assertThat(Studies.basis(Studies.read(study(MEMBERS), "m.csv", rows, "q.csv", TABLE))
                        .amount("liabilities"))
                .isCloseTo(first + second, within(1e-10));
    }

    @Test
    void everyFaultOfAMemberFileIsListedByRow() {
        String rows =
                "age,sex,pension,increases,spouse_share,spouse_age\n70,M,1,fixed,,\n60,X,1,fixed,,\n60,F,-1,lpi,,\n60,F,1,fixed,50,\n60,F,1,fixed,0.5,40\n60,F,1,fixed,,\n";
        assertThat(faults(study(MEMBERS), "m.csv", rows, "q.csv", TABLE))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("2 ").contains("outlives age 70", "use a table"),
                        fault -> assertThat(fault).startsWith("3 ").contains("no mortality for 'x'"),
                        fault -> assertThat(fault).startsWith("4 ").contains("pension", "out of range"),
                        fault -> assertThat(fault)
                                .startsWith("4 ")
                                .contains("'lpi' is not a kind of increase", "under increases"),
                        fault -> assertThat(fault).startsWith("5 ").contains("spouse_share"),
                        fault -> assertThat(fault).startsWith("6 ").contains("spouse_age", "age 40"));
    }

    @Test
    void aRowThatStartsWithASpreadsheetsErrorIsNoComment() {
        String rows = "age,sex,pension,increases\n#N/A,M,1,fixed\n# 61,M,1,fixed\n#REF!,M,1,fixed\n60,M,1,fixed\n";
        assertThat(faults(study(MEMBERS), "m.csv", rows, "q.csv", TABLE))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("2 ").contains("#N/A"),
                        fault -> assertThat(fault).startsWith("4 ").contains("#REF!"));
    }

    @Test
    void aColumnOfAnUnknownKindIsRefusedUnlessIgnored() {
        String rows = "year,fixed,lpi_5\n1,104,7\n2,0,7\n";
        assertThat(faults(study("cash_flows: {file: p.csv}"), "p.csv", rows))
                .singleElement()
                .asString()
                .contains("'lpi_5' is not a kind of increase", "ignore");
        assertThat(Studies.basis(Studies.read(study("cash_flows: {file: p.csv, ignore: lpi_5}"), "p.csv", rows))
                        .amount("liabilities"))
                .isCloseTo(100, within(1e-11));
    }

    @Test
    void whatCannotBeValuedOrHedgedIsRefusedWithTheRemedy() {
        assertThat(faults(study(FLOWS, "economy: {model: wilkie}")))
                .singleElement()
                .asString()
                .contains("yield curve", "model: market");
        assertThat(faults(Studies.with("strategy: {hedge: {interest: 50%}}")))
                .singleElement()
                .asString()
                .contains("model: balance_sheet");
        assertThat(faults(study(FLOWS + ", longevity: {volatility: 1, sensitivity: 0.02}")))
                .singleElement()
                .asString()
                .contains("give members");
    }

    @Test
    void implausibleSettingsAreWarnedOf() {
        assertThat(Studies.read(study("cash_flows: {fixed: [5000, 5000]}")).warnings())
                .anyMatch(warning -> warning.contains("same units"));
        assertThat(Studies.read(study(FLOWS + ", target: {funding_level: 90%}")).warnings())
                .anyMatch(warning -> warning.contains("already meets the target"));
        assertThat(Studies.read(study(FLOWS + ", min_funding: 100%")).warnings())
                .anyMatch(warning -> warning.contains("below min_funding"));
        assertThat(Studies.read(study(FLOWS + ", capital: {regime: solvency_2_2027}"))
                        .warnings())
                .anyMatch(warning -> warning.contains("shares has no capital_class"))
                .anyMatch(warning -> warning.contains("no capital for longevity"))
                .anyMatch(warning -> warning.contains("forward_convergence"));
    }

    @Test
    void aStudyOverridesTheFormulasParameters() {
        JsonNode result = Studies.result(study(
                FLOWS
                        + ", capital: {regime: solvency_2_2016, equity_type_2: 10%, interest_down: {relative: {1: 50%, 3: 10%}}}",
                "search: {mixes: [{shares: 1}]}"));
        assertThat(result.at("/portfolios/0/balance_sheet/capital/equity").asDouble())
                .isCloseTo(13, within(1e-10));
        assertThat(result.at("/basis/capital/spot_down/1").asDouble()).isCloseTo(0.028, within(1e-12));
    }

    @Test
    void theSearchFindsTheFullHedgeAndTheReportSaysSo() {
        Map<String, byte[]> files = Studies.run(Studies.read(study(
                FLOWS + ", capital: {regime: solvency_2_2016}",
                "scenarios: {count: 200, years: 1}",
                "held: {cash: 1}",
                "constraints: [{assets: [cash], min: 100%}]",
                "search: {method: auto}",
                "strategy: {hedge: {interest: {min: 0, max: 150%}, held: {interest: 20%}}}",
                "objectives: [{criterion: variance}]")));
        JsonNode result = Json.read(files.get(Outputs.RESULT));
        assertThat(result.at("/optima/0/strategy/hedge/interest").asDouble()).isCloseTo(1, within(1e-3));
        assertThat(result.at("/held/balance_sheet/hedge_ratio/interest").asDouble())
                .isEqualTo(0.2);
        assertThat(new String(files.get("report.html"), StandardCharsets.UTF_8))
                .contains("Swaps hedge 100%", "no regulatory return", "Where the need for capital comes from");
    }
}
