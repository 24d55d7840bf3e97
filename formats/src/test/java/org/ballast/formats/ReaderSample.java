package org.ballast.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.work.Setup;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.history.Aggregate;
import org.ballast.formats.history.History;
import org.ballast.formats.history.Step;
import org.ballast.formats.settings.NodeParser;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.study.Studies;
import org.ballast.formats.study.StudyReader;

/**
 * A small table for one of the readers.
 *
 * @param settings a study, or a history, that names the table as t.csv
 */
record ReaderSample(String name, String settings, String table) {
    private static final String CLAIMS =
            "liabilities: {model: claims_runoff, family: %s, initial_assets: 9000, triangle: {file: t.csv, values: %s}%s}";
    private static final String WHOLE_LIFE =
            "liabilities: {model: whole_life, age: 60, interest: 3%, mortality: {file: t.csv}}";
    private static final String NORMAL = "economy: {model: normal, assets: {cash: {mean: 2%, sd: 1%}}}";

    static final List<ReaderSample> ALL = List.of(
            study(
                    "wide triangle",
                    "Accident year,12,24,36,48,Latest\n2020,1000.5,1700,2000,2100,2100\n2021,1200,2150.25,2400,,2400\n2022,900,1500,,,1500\n2023,1300,,,,1300\n",
                    NORMAL,
                    CLAIMS.formatted("gamma", "cumulative", ", tail: {years: 2}")),
            study(
                    "bare triangle",
                    "2019,,1500.5,1800,1900\n2020,1000,1700,2000,2100\n2022,900,1500\n2023,1300\n",
                    NORMAL,
                    CLAIMS.formatted("lognormal", "cumulative", "")),
            study(
                    "dated triangle",
                    "Origin,Valuation date,Paid\n2021-01-01,2021-12-31,1000.5\n2021-01-01,2022-12-31,700\n2021-01-01,2023-12-31,300\n2022-01-01,2022-12-31,1200\n2022-01-01,2023-12-31,950\n2023-01-01,2023-12-31,900\n",
                    NORMAL,
                    CLAIMS.formatted("inverse_gaussian", "incremental", ", tail: 1.1")),
            study(
                    "payments",
                    "Claim,Loss date,Payment date,Amount\nA,2020-02-14,2020-06-20,1000.5\nA,2020-02-14,2021-03-17,700\nB,2020-08-21,2023-01-19,-30\nC,2021-05-25,2021-09-13,1200\nC,2021-05-25,2021-10-16,80\nC,2021-05-25,2022-04-22,950\nD,2023-07-18,2023-12-15,900\n",
                    NORMAL,
                    CLAIMS.formatted("poisson", "incremental", "")),
            study("rates", "Age,qx\n60,0.0125\n61,0.25\n62,0.5\n63+,1\n", NORMAL, WHOLE_LIFE),
            study("survivors", "Age,lx\n55,10000\n60,9250.5\n65,7000\n70,1500\n75,0\n", NORMAL, WHOLE_LIFE),
            study(
                    "select rates",
                    "Entry age,1,2,Ultimate\n60,0.01,0.02,0.04\n61,0.02,0.04,0.08\n62,0.04,0.08,0.5\n",
                    NORMAL,
                    WHOLE_LIFE),
            study(
                    "the Society's layout",
                    "Table Name:,Made up\nContent Type:,Group Life\nTable # ,1\nRow->id:,Age\nRow\\Column,1\n60,0.25\n61,0.5\n62,1\n",
                    NORMAL,
                    WHOLE_LIFE),
            study(
                    "model points",
                    "product,age,term,duration,sum_assured,premium,count\n\u00e9pargne,40,10,5,10000,960.5,3\n\u00e9pargne,45,8,0,20000,,2\n",
                    "liabilities: {model: life_office, opening_assets: 9e4, new_business: closed, in_force: {file: t.csv}, products: [{name: \u00e9pargne, type: endowment, mortality: "
                            + Studies.LAW + "}]}"),
            study(
                    "cash flows",
                    "year,fixed,index_linked\n1,1000.5,20\n2,-1200,\n4,900,35\n",
                    NORMAL,
                    "liabilities: {model: cash_flows, initial_assets: 3000, file: t.csv}"),
            study(
                    "scenarios",
                    "scenario,year,price_index,cash_return\n1,0,1,\n1,1,1.03,0.04\n1,2,1.05,-0.01\n2,0,1,\n2,1,1.01,0.02\n2,2,1.04,0.06\n",
                    "economy: {model: file, file: t.csv}",
                    "scenarios: {count: 2}"),
            study(
                    "curve",
                    "term,nominal\n1,0.03\n2,0.0325\n5,0.035\n10,0.04\n",
                    "economy: {model: market, nominal_curve: {file: t.csv},  assets: {cash: {type: cash}}}",
                    "scenarios: {count: 40, years: 2}"),
            new ReaderSample(
                    "history",
                    "series: [{name: x, file: t.csv, column: Prices}]",
                    "Date,Prices\n2020-03-31,1000.5\n2020-06-30,1010\n2020-09-30,1025.25\n2020-12-31,1031\n2021-03-31,1040\n"));

    private static ReaderSample study(String name, String table, String... sections) {
        return new ReaderSample(name, Studies.with(sections), table);
    }

    /** The figures that follow from reading these bytes as the table. */
    String figures(byte[] bytes) {
        StudyBundle bundle = new StudyBundle("s.yaml", settings.getBytes(UTF_8), Map.of("t.csv", bytes));
        if (settings.startsWith("series")) {
            Faults faults = new Faults();
            Setting root = Setting.root(NodeParser.parse(bundle.study()), faults, used -> {});
            History history = faults.require(
                    () -> StudyFiles.in(bundle).history(root.section(), Step.QUARTER, series -> Aggregate.LAST));
            return history.label(0) + Arrays.toString(history.series().get(0).values());
        }
        Setup setup = StudyReader.read(bundle).study().setups().get(0);
        double[] weights = new double[setup.assets().size()];
        weights[0] = 1;
        return setup.trace(setup.generate(0, 1), Strategy.of(Mix.of(weights))).stream()
                .map(year -> year.values().stream().sorted().toList())
                .toList()
                .toString();
    }

    @Override
    public String toString() {
        return name;
    }
}
