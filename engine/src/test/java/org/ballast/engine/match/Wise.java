package org.ballast.engine.match;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ballast.engine.Figure;
import org.ballast.engine.match.flow.Instrument;
import org.ballast.engine.match.flow.NetLiabilities;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.match.flow.Security;
import org.ballast.engine.match.flow.Timeline;
import org.ballast.engine.match.outlook.ExactOutlook;
import org.ballast.engine.match.outlook.Inflation;
import org.ballast.engine.match.outlook.Outlook;
import org.ballast.engine.match.outlook.Outlook.Reinvestment;
import org.ballast.engine.match.outlook.RateProcess;
import org.ballast.engine.study.Result;
import org.ballast.engine.work.ThreadEvaluator;

/** The models, markets and liabilities of Wise (1984), section 5, and ways to read a result. */
final class Wise {
    static final Timeline MID_YEAR = new Timeline(0.5);
    static final NetLiabilities IMMEDIATE = annuity(0);
    static final NetLiabilities DEFERRED = annuity(5);
    static final List<Instrument> LEVEL_MARKET = stocks(term -> 0.11);
    static final List<Instrument> FALLING_MARKET = stocks(term -> 0.122 - 0.002 * term);
    static final List<Instrument> ODD_TERMS =
            IntStream.of(0, 2, 4, 6, 8).mapToObj(LEVEL_MARKET::get).toList();

    private Wise() {}

    static ExactOutlook model(char letter) {
        return switch (letter) {
            case 'A' ->
                new ExactOutlook(
                        Reinvestment.DEPOSIT, new RateProcess.Discrete(new double[] {0.08, 0.10}), Inflation.NONE);
            case 'B' -> walk(0.09, 0);
            case 'C' -> walk(0.07, 0);
            case 'D' -> walk(0.11, -0.005);
            default -> modelE(0.01);
        };
    }

    private static ExactOutlook walk(double start, double drift) {
        return new ExactOutlook(Reinvestment.LOCKED_IN, RateProcess.randomWalk(start, drift, 0.005), Inflation.NONE);
    }

    static ExactOutlook modelE(double sdOfRealReturn) {
        return new ExactOutlook(
                Reinvestment.DEPOSIT,
                RateProcess.randomWalk(0.09, 0, 0.005),
                Inflation.interestLess(RateProcess.independent(0.03, sdOfRealReturn)));
    }

    /** 1 a year up to year 10. */
    static NetLiabilities annuity(int deferment) {
        return new NetLiabilities(
                IntStream.rangeClosed(deferment + 1, 10)
                        .mapToObj(date -> Payment.fixed(date, 1))
                        .toList(),
                List.of());
    }

    private static List<Instrument> stocks(IntToDoubleFunction yields) {
        return IntStream.rangeClosed(1, 10)
                .mapToObj(term -> bond("stock_" + term, term, 0.1, yields.applyAsDouble(term), false))
                .toList();
    }

    static Instrument bond(String name, int term, double coupon, double redemptionYield, boolean linked) {
        return atYield(name, new Security.Bond(term, coupon, 1, linked), redemptionYield);
    }

    static Instrument atYield(String name, Security security, double redemptionYield) {
        return new Instrument(name, security.payments(MID_YEAR), security.priceAt(redemptionYield, MID_YEAR));
    }

    static MatchStudy study(Outlook outlook, NetLiabilities liabilities, List<Instrument> market, MatchKind kind) {
        return new MatchStudy("test", outlook, MID_YEAR, liabilities, market, kind, Questions.STANDARD);
    }

    static Answer match(char model, NetLiabilities liabilities, List<Instrument> market) {
        return solve(study(model(model), liabilities, market, MatchKind.POSITIVE));
    }

    static Answer solve(MatchStudy study) {
        return solve(study, 2);
    }

    static Answer solve(MatchStudy study, int threads) {
        try (ThreadEvaluator evaluator = new ThreadEvaluator(study.setups(), threads)) {
            Result.Figures result = study.solve(evaluator, progress -> {});
            return new Answer((Figure.Group) result.figures().items().get("match"), result.warnings());
        }
    }

    /** Some of a result's figures, with its warnings. */
    record Answer(Figure.Group figures, List<String> warnings) {
        double get(String name) {
            return ((Figure.Amount) figures.items().get(name)).value();
        }

        Answer in(String name) {
            return new Answer((Figure.Group) figures.items().get(name), warnings);
        }

        List<Answer> list(String name) {
            return ((Figure.Series) figures.items().get(name))
                    .items().stream()
                            .map(item -> new Answer((Figure.Group) item, warnings))
                            .toList();
        }

        double[] column(String list, String name) {
            return list(list).stream().mapToDouble(item -> item.get(name)).toArray();
        }

        double[] holdings() {
            Answer holdings = in("holdings");
            return holdings.figures.items().keySet().stream()
                    .mapToDouble(holdings::get)
                    .toArray();
        }
    }

    static double[] numbers(String spaced) {
        return Arrays.stream(spaced.split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
