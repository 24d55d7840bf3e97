package org.ballast.engine.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.engine.Require;
import org.ballast.engine.UnusableStudyException;
import org.ballast.engine.Words;
import org.ballast.engine.match.flow.Instrument;
import org.ballast.engine.match.flow.NetLiabilities;
import org.ballast.engine.match.flow.Timeline;
import org.ballast.engine.match.outlook.ExactOutlook;
import org.ballast.engine.match.outlook.Outlook;
import org.ballast.engine.match.outlook.Pieces;
import org.ballast.engine.study.Progress;
import org.ballast.engine.study.Result;
import org.ballast.engine.study.Study;
import org.ballast.engine.work.Evaluator;
import org.ballast.engine.work.Setup;

/** Finds the holdings of some instruments, bought now and kept, that come closest to meeting the liabilities. */
public record MatchStudy(
        @Override String name,
        Outlook outlook,
        Timeline timeline,
        NetLiabilities liabilities,
        List<Instrument> instruments,
        MatchKind kind,
        Questions questions)
        implements Study {
    public static final int MAX_INSTRUMENTS = 500;

    /** With fewer scenarios than this for each instrument held, the fit understates its error by over 5%. */
    private static final int SCENARIOS_PER_HOLDING = 20;

    public MatchStudy {
        Require.between("the number of instruments", instruments.size(), 1, MAX_INSTRUMENTS);
        Set<String> names = instruments.stream().map(Instrument::name).collect(Collectors.toSet());
        Require.that(names.size() == instruments.size(), "two instruments have the same name; rename one");
        Require.that(
                names.containsAll(questions.held().keySet())
                        && names.containsAll(questions.modelPortfolio().keySet()),
                "a portfolio may hold only the instruments that are listed");
        Require.that(
                timeline.stepYears() == 1 || outlook instanceof ExactOutlook,
                "a simulated economy moves by years; remove step_years, or use model: interest_and_inflation");
        instruments = List.copyOf(instruments);
    }

    private Pieces pieces() {
        return new Pieces(
                timeline,
                Stream.concat(
                                liabilities.payments().stream(),
                                instruments.stream().flatMap(each -> each.payments().stream()))
                        .toList());
    }

    @Override
    public List<Setup> setups() {
        return outlook.setups(pieces());
    }

    /** This study, unless a rate that is certain leaves it with no unique match. That takes no scenarios to tell. */
    public MatchStudy checked() {
        Pieces pieces = pieces();
        if (outlook instanceof ExactOutlook exact && exact.certainty(pieces).isPresent()) {
            requireUnique(
                    new MatchSolver(new InstrumentSet(pieces, instruments), kind, exact.moments(pieces)), pieces, 0);
        }
        return this;
    }

    @Override
    public Result.Figures solve(Evaluator evaluator, Consumer<Progress> listener) {
        Pieces pieces = pieces();
        Outlook.Estimate estimate = outlook.estimate(pieces, evaluator, listener);
        InstrumentSet instrumentSet = new InstrumentSet(pieces, instruments);
        Match match = new Match(instrumentSet, liabilities, kind, estimate.moments());
        requireUnique(match.solver, pieces, estimate.scenarios());
        List<Match> jackknife = estimate.jackknife().stream()
                .map(moments -> new Match(instrumentSet, liabilities, kind, moments))
                .toList();
        return new MatchFigures(match, jackknife, questions, warnings(match, estimate))
                .result(kind, estimate.scenarios());
    }

    private void requireUnique(MatchSolver solver, Pieces pieces, long scenarios) {
        Optional<String> ambiguity = solver.ambiguity();
        if (ambiguity.isPresent()) {
            String cause = scenarios > 0
                    ? "its " + Words.number((double) scenarios) + " scenarios are too few or too alike"
                    : outlook.certainty(pieces).orElse("its standard deviations are too extreme to work with");
            throw new UnusableStudyException("there is no unique match, because the model is not fully stochastic"
                    + " (Wise 4.26): " + cause + ", so " + ambiguity.orElseThrow() + "; "
                    + (scenarios > 0
                            ? "use more scenarios, with interest and prices that vary,"
                            : "let the rate vary, as with sd: 0.1%,")
                    + " or remove instruments");
        }
    }

    /** The warnings that need no moments. A result has them too. */
    public List<String> warnings() {
        return warnings(new InstrumentSet(pieces(), instruments));
    }

    private List<String> warnings(InstrumentSet instrumentSet) {
        List<String> warnings = new ArrayList<>(instrumentSet.warnings(kind));
        outlook.certainty(instrumentSet.pieces)
                .ifPresent(cause -> warnings.add("The model is not fully stochastic (Wise 4.26): " + cause
                        + ". These instruments still have a unique match, but its S.D. leaves that risk out."));
        return warnings;
    }

    private List<String> warnings(Match match, Outlook.Estimate estimate) {
        Pieces pieces = match.instrumentSet.pieces;
        List<String> warnings = warnings(match.instrumentSet);
        if (pieces.followPrices() && LeastSquares.length(match.basis.logPrices()) == 0) {
            warnings.add("The economy has no inflation, so flows that follow prices are taken at constant prices.");
        }

        long held = match.instrumentSet.all().stream()
                .filter(i -> match.units[i] != 0)
                .count();
        if (estimate.sampled() && estimate.scenarios() < SCENARIOS_PER_HOLDING * held) {
            warnings.add("The match fits " + held + " holdings to only " + Words.number((double) estimate.scenarios())
                    + " scenarios, so on others its surplus would vary more than is shown. Use more scenarios.");
        }
        if (kind.isUnbiased() && held == 0) {
            warnings.add("No positive holdings can bring the mean surplus down to zero, so the match holds nothing.");
        }
        return warnings;
    }
}
