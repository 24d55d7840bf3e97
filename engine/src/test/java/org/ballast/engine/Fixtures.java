package org.ballast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.economy.ScenarioBlock;
import org.ballast.engine.economy.Wilkie;
import org.ballast.engine.economy.WilkiePreset;
import org.ballast.engine.economy.returns.GaussianReturns;
import org.ballast.engine.economy.returns.Variables;
import org.ballast.engine.liability.LiabilityModel;
import org.ballast.engine.liability.Outcomes;
import org.ballast.engine.liability.Terms;
import org.ballast.engine.liability.office.Business;
import org.ballast.engine.liability.office.LifeOffice;
import org.ballast.engine.liability.office.ModelPoint;
import org.ballast.engine.liability.office.OfficeSettings;
import org.ballast.engine.liability.office.PricingBasis;
import org.ballast.engine.liability.office.Product;
import org.ballast.engine.liability.office.ProductType;
import org.ballast.engine.measure.Criteria;
import org.ballast.engine.measure.Estimate;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.Score;
import org.ballast.engine.mortality.GompertzMakeham;
import org.ballast.engine.mortality.Mortality;
import org.ballast.engine.numeric.Workspace;
import org.ballast.engine.search.ListSearch;
import org.ballast.engine.search.Point;
import org.ballast.engine.search.Region;
import org.ballast.engine.search.Search;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.strategy.Strategy;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.ScenarioPlan;
import org.ballast.engine.study.Solver;
import org.ballast.engine.work.Setup;

/** The thesis's studies, on a law that approximates its mortality table. */
public final class Fixtures {
    public static final Wilkie WILKIE = Wilkie.of(WilkiePreset.STANDARD_1986);
    public static final Mortality LIKE_AM80 =
            new GompertzMakeham(-0.001085, 3.4667e-5, 1.10278, List.of(0.658, 0.825), 120);
    public static final Product ENDOWMENT = new Product(
            "endowment", ProductType.ENDOWMENT, new Product.Charges(100, 30, 0.5, 0.025), 0.4, List.of(), 1);

    private Fixtures() {}

    public static LifeOffice office(OfficeSettings.OnRuin onRuin, OfficeSettings.NewBusiness newBusiness) {
        ModelPoint point = new ModelPoint(ENDOWMENT, LIKE_AM80, 50, 20, 0, 10_000, OptionalDouble.empty(), 1);
        Business business = new Business(PricingBasis.THESIS).sell(point).soldInEveryPastYear(point);
        return LifeOffice.of(
                business, OfficeSettings.thesis(WILKIE.market(), onRuin, newBusiness), WILKIE.market(), 20);
    }

    public static LifeOffice office(OfficeSettings.OnRuin onRuin) {
        return office(onRuin, OfficeSettings.NewBusiness.OPEN);
    }

    public static Objective exponential(double riskTolerance, Terms terms) {
        return Objective.of(Words.key(terms) + " " + riskTolerance, Criteria.exponentialUtility(riskTolerance), terms);
    }

    public static Setup setup(LiabilityModel model, Objective... objectives) {
        return new Setup(WILKIE, Sampling.of(20, 1), model, List.of(objectives));
    }

    /** Independent normal returns, for assets called a0, a1 and so on. */
    public static GaussianReturns normal(double[] means, double[] sds) {
        List<String> names =
                IntStream.range(0, means.length).mapToObj(a -> "a" + a).toList();
        return new GaussianReturns(
                new Variables(names, Map.of(), false, 1), false, means, Covariance.independent(names, sds));
    }

    /** A study of the mixes given, with no run on fresh scenarios. */
    public static MixStudy listing(Setup setup, long scenarios, Mix... mixes) {
        return searching(
                setup,
                scenarios,
                ListSearch.of(
                        Stream.of(mixes).map(mix -> Point.of(mix.weights())).toList()));
    }

    public static MixStudy searching(Setup setup, long scenarios, Search search) {
        ScenarioPlan plan = new ScenarioPlan(scenarios, OptionalDouble.empty(), scenarios, OptionalLong.of(0));
        return new MixStudy("test", setup, plan, Region.of(setup.assets()), search, false);
    }

    public static Score score(Setup setup, long scenarios, Mix mix) {
        return Solver.solve(listing(setup, scenarios, mix)).portfolios().get(0).score();
    }

    public static Outcomes project(LiabilityModel model, ScenarioBlock block, Strategy strategy) {
        return model.prepare(block).project(strategy, new Workspace(block.size()), null);
    }

    public static void assertWithinErrors(Estimate estimate, double truth, double errors) {
        assertThat(estimate.standardError()).isPositive();
        assertThat(estimate.value()).isCloseTo(truth, within(errors * estimate.standardError()));
    }
}
