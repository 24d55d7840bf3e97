package org.ballast.engine.liability.office;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.ballast.engine.Figure;
import org.ballast.engine.Require;
import org.ballast.engine.Words;
import org.ballast.engine.mortality.Mortality;

/** Gathers an office's policies, pricing them and merging those that differ only in size. For one thread. */
public final class Business {
    private record Kind(Product product, Mortality mortality, int age, int term) {}

    private record Priced(Policy policy, PremiumRate office, PremiumRate pure) {}

    private record Slot(Policy policy, int duration, boolean claimsOutstanding) {}

    private final PricingBasis pricing;
    private final Map<Kind, Priced> priced = new HashMap<>();
    private final Map<Slot, Cohort> inForce = new LinkedHashMap<>();
    private final List<Cohort> yearly = new ArrayList<>();
    private final Map<Product, Figure.Group> products = new LinkedHashMap<>();
    private long modelPoints;
    private boolean pricesSales;

    public Business(PricingBasis pricing) {
        this.pricing = pricing;
    }

    /** Lists a product in the basis, whether or not it is still sold. */
    public Business list(Product product) {
        products.putIfAbsent(
                product, Figure.Group.EMPTY.with("name", product.name()).with("type", Words.key(product.type())));
        return this;
    }

    /** Sells these policies every year that the office is open, at the size given for time 0. */
    public Business sell(ModelPoint point) {
        Cohort one = written(point, 0, 1, 1);
        list(point.product());
        products.computeIfPresent(
                point.product(),
                (product, figures) -> figures.with("premium", one.premium()).with("pure_premium", one.purePremium()));
        yearly.add(written(point, 0, point.count(), 1));
        pricesSales |= point.premium().isEmpty() && point.count() > 0;
        return this;
    }

    /** Takes it that these policies were also sold in every past year, at sizes that grew with past inflation. */
    public Business soldInEveryPastYear(ModelPoint point) {
        Policy policy = price(point).policy();
        for (int duration = 1; duration <= policy.term; duration++) {
            double size = pricesThen(duration);
            Cohort now = written(point, 0, point.count(), 1);
            hold(new Cohort(
                    policy,
                    duration,
                    now.policies(),
                    now.benefit() * (policy.isIndexLinked() ? 1 : size),
                    now.premium() * size,
                    now.purePremium() * size,
                    true));
        }
        return this;
    }

    /** Adds policies that are in force at time 0, with last year's claims settled. */
    public Business inForce(ModelPoint point) {
        Policy policy = price(point).policy();
        Require.that(
                point.duration() <= policy.term && policy.inForce[point.duration()] > 1e-12,
                "on the product's mortality and lapses nobody is left at age " + (point.age() + point.duration())
                        + "; check the age and duration");
        hold(written(
                point,
                point.duration(),
                point.count() / policy.inForce[point.duration()],
                pricesThen(point.duration())));
        modelPoints++;
        return this;
    }

    private Cohort written(ModelPoint point, int duration, double policies, double prices) {
        Priced kind = price(point);
        double premium = point.premium().orElse(kind.office().premium(point.benefit(), prices));
        Require.that(
                !Double.isNaN(premium),
                "no premium can meet the profit criterion after commission; lower them, or give the premium");
        // A premium below the pure one is a loss, which the realistic reserve must not hide.
        double pure = kind.pure().premium(point.benefit(), prices);
        pure = Double.isNaN(pure) || (point.premium().isPresent() && premium < pure) ? premium : pure;
        return new Cohort(
                kind.policy(),
                duration,
                policies,
                policies * point.benefit(),
                policies * premium,
                policies * pure,
                false);
    }

    private double pricesThen(int yearsAgo) {
        return StrictMath.pow(1 + pricing.pastInflation(), -yearsAgo);
    }

    private Priced price(ModelPoint point) {
        return priced.computeIfAbsent(
                new Kind(
                        point.product(),
                        point.mortality().enteredYearsAgo(point.duration()),
                        point.age(),
                        point.term()),
                kind -> {
                    Policy policy = new Policy(kind.product(), kind.mortality(), kind.age(), kind.term(), pricing);
                    return new Priced(policy, PremiumRate.office(policy, pricing), PremiumRate.pure(policy, pricing));
                });
    }

    private void hold(Cohort cohort) {
        inForce.merge(new Slot(cohort.policy(), cohort.duration(), cohort.claimsOutstanding()), cohort, Cohort::plus);
    }

    /** The interest that premiums assume, if any policy on sale has its premium worked out. */
    OptionalDouble pricingInterest() {
        return pricesSales ? OptionalDouble.of(pricing.interest()) : OptionalDouble.empty();
    }

    /** The time of the last payment on the policies now in force. */
    public int runOff() {
        return inForce.values().stream().mapToInt(Cohort::span).max().orElse(0);
    }

    /** The policies in force, those written today, and then each year's sales. */
    List<Tranche> tranches(OfficeSettings.NewBusiness newBusiness, int years) {
        Map<Boolean, List<Cohort>> isPast =
                inForce.values().stream().collect(Collectors.partitioningBy(cohort -> cohort.duration() > 0));
        List<Tranche> tranches = new ArrayList<>();
        tranches.add(new Tranche(new CohortTotals(requireNonNull(isPast.get(true))), 0, 0, 1));
        tranches.add(new Tranche(new CohortTotals(requireNonNull(isPast.get(false))), 0, 1, 1));
        CohortTotals sales = new CohortTotals(yearly);
        for (int time = 0; time < Math.min(years, newBusiness.years()); time++) {
            tranches.add(new Tranche(sales, time, time + 1, newBusiness.volume(time)));
        }
        tranches.removeIf(tranche -> tranche.book().cohorts.isEmpty());
        return List.copyOf(tranches);
    }

    Figure.Group figures() {
        Figure.Group figures = Figure.Group.EMPTY.with("products", new Figure.Series(List.copyOf(products.values())));
        return modelPoints == 0 ? figures : figures.with("model_points", (double) modelPoints);
    }
}
