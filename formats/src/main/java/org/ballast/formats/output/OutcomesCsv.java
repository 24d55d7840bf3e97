package org.ballast.formats.output;

import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.ballast.engine.Quantity;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.liability.Ledger;
import org.ballast.engine.liability.ModelFigure;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.numeric.Elementary;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.study.MixResult;
import org.ballast.engine.work.Setup;
import org.ballast.engine.work.Span;
import org.ballast.formats.output.result.MixDocument;

/**
 * Writes every scenario of the projected portfolios and of the mix now held: a row for each portfolio, scenario and
 * time, and a column for each account and outcome. It holds one block of scenarios at a time.
 */
public final class OutcomesCsv {
    /** The place is NaN for the mix now held, which is not among the result's portfolios. */
    private record Chosen(double place, String name, Strategy strategy) {}

    private final Setup setup;
    private final List<String> accounts;
    private final List<Chosen> chosen = new ArrayList<>();
    private final Span scenarios;

    /** The document is the result as written. */
    public OutcomesCsv(Setup setup, MixResult result, MixDocument document) {
        this.setup = setup;
        accounts = setup.liabilities().accounts().stream().map(Quantity::key).toList();
        scenarios = new Span(0, 0, result.showcase().scenarios());
        for (int i = 0; i < document.cashflows().size(); i++) {
            int place = document.cashflows().get(i);

            chosen.add(new Chosen(
                    place,
                    document.nameOf(place),
                    result.showcase().strategies().get(i)));
        }
        result.held()
                .ifPresent(held -> chosen.add(
                        new Chosen(Double.NaN, "now held", held.portfolio().strategy())));
    }

    /** The share that is done goes to {@code progress} before each block. */
    public void write(Writer out, DoubleConsumer progress) {
        Csv csv = new Csv(out);
        csv.texts(List.of("portfolio", "name", "scenario", "year"))
                .texts(accounts)
                .texts(List.of("nominal_payout", "real_payout", "ruin", "annualised_return"))
                .texts(ownOutcomes().stream()
                        .map(figure -> figure.quantity().key())
                        .toList())
                .endRow();
        for (int p = 0; p < chosen.size(); p++) {
            for (Span block : scenarios.blocks()) {
                progress.accept((p + (double) block.first() / (double) scenarios.count()) / chosen.size());
                writeBlock(csv, chosen.get(p), setup.generate(block.first(), (int) block.count()));
            }
        }
    }

    /** The model's figures that are means, since each scenario has a value of those. */
    private List<ModelFigure.Mean> ownOutcomes() {
        return setup.liabilities().figures().stream()
                .filter(ModelFigure.Mean.class::isInstance)
                .map(ModelFigure.Mean.class::cast)
                .toList();
    }

    private void writeBlock(Csv csv, Chosen portfolio, ScenarioBlock block) {
        List<Map<String, double[]>> byTime = Stream.<Map<String, double[]>>generate(HashMap::new)
                .limit(block.steps() + 1L)
                .toList();
        Ledger.Full ledger = (account, time, values) -> byTime.get(time).put(account.key(), values.clone());
        List<double[]> outcomes = outcomes(
                setup.prepare(block).project(portfolio.strategy(), new Workspace(block.size()), ledger), block);
        for (int s = 0; s < block.size(); s++) {
            for (int t = 0; t <= block.steps(); t++) {
                csv.number(portfolio.place())
                        .text(portfolio.name())
                        .number((double) (block.first() + s + 1))
                        .number(years(t));
                for (String account : accounts) {
                    double[] values = byTime.get(t).get(account);
                    csv.number(values == null ? Double.NaN : values[s]);
                }
                for (double[] outcome : outcomes) {
                    csv.number(t == block.steps() ? outcome[s] : Double.NaN);
                }
                csv.endRow();
            }
        }
    }

    private List<double[]> outcomes(Outcomes ended, ScenarioBlock block) {
        double[] real = new double[block.size()];
        VectorOps.divide(real, ended.payout(), block.prices(block.steps()));
        double[] annualised = new double[block.size()];
        Elementary.power(annualised, ended.growth(), 1 / years(block.steps()), new double[block.size()]);
        VectorOps.affine(annualised, 1, annualised, -1);
        return Stream.concat(
                        Stream.of(ended.payout(), real, ended.ruined(), annualised),
                        ownOutcomes().stream().map(figure -> ended.own().get(figure.row())))
                .toList();
    }

    private double years(int steps) {
        return (double) steps / setup.sampling().stepsPerYear();
    }
}
