package org.ballast.engine.liability.office;

import java.util.Arrays;
import java.util.stream.Stream;
import org.ballast.engine.asset.FundAdjoint;
import org.ballast.engine.liability.Derivatives;
import org.ballast.engine.liability.LiabilityAdjoint;
import org.ballast.engine.liability.RuinMargin;
import org.ballast.engine.numeric.VectorOps;
import org.ballast.engine.numeric.Workspace;

/**
 * The backward pass of an {@link OfficeProjection} whose shareholders inject capital. It values each year again from the
 * fund's record, and follows whichever side of each minimum or maximum the projection took.
 */
final class OfficeAdjoint implements LiabilityAdjoint {
    /** The reserve with the whole solvency margin and with the guarantee fund, and the slope of each in the yield. */
    private record Valuation(double[] required, double[] minimum, double[] requiredSlope, double[] minimumSlope) {}

    private final LifeOffice office;
    private final DividendPolicy policy;
    private final OfficeYear[] years;
    private final FundAdjoint fund;
    private final RuinMargin margin;
    private final Valuation[] valuations;
    private final double[] targetRatio;

    /** By time: the assets less the target free assets, the dividend in today's money, and the derivative by that. */
    private final double[][] policyFunds;

    private final double[][] realDividends;
    private final double[][] byRealDividend;

    /** Derivatives by what is paid out now, by next year's surplus arising, and by the target ratio. */
    private final double[] byReceived;

    private final double[] byArising;
    private final double[] byRatio;
    private final double[] byYield;
    private final double[] past;
    private final double[] byPast;

    OfficeAdjoint(LifeOffice office, OfficeYear[] years, FundAdjoint fund, RuinMargin margin, Workspace rows) {
        this.office = office;
        this.years = years;
        this.fund = fund;
        this.margin = margin;
        policy = office.settings.dividends();
        byReceived = rows.row();
        byArising = rows.row();
        byRatio = rows.row();
        byYield = rows.row();
        past = rows.row();
        byPast = rows.row();
        valuations = new Valuation[years.length];
        double[][] spare = {rows.row(), rows.row(), rows.row(), rows.row()};
        Arrays.setAll(valuations, t -> value(t, rows, spare));
        targetRatio = rows.row();
        VectorOps.reciprocal(targetRatio, valuations[0].required(), 0);
        VectorOps.affine(targetRatio, office.openingAssets, targetRatio, -1);
        policyFunds = new double[years.length][];
        realDividends = new double[years.length][];
        byRealDividend = new double[years.length][];
        policyFunds[0] = valuations[0].required();
        for (int t = 0; t < years.length; t++) {
            realDividends[t] = rows.row(0);
            byRealDividend[t] = rows.row();
            if (t > 0) {
                policyFunds[t] = rows.row();
                replay(t);
            }
        }
    }

    private Valuation value(int t, Workspace rows, double[][] spare) {
        StatutoryBasis basis = office.settings.statutory();
        OfficeYear year = years[t];
        double share = basis.guaranteeFund();
        Valuation valuation = new Valuation(rows.row(), rows.row(), rows.row(0), rows.row(0));
        VectorOps.affine(valuation.required(), basis.onSumAtRisk(1), year.rows()[OfficeYear.SUMS_ASSURED], 0);
        VectorOps.affine(valuation.minimum(), basis.onSumAtRisk(share), year.rows()[OfficeYear.SUMS_ASSURED], 0);
        double[] yields = spare[0];
        double[] belowCap = spare[1];
        double[] reserve = spare[2];
        double[] slope = spare[3];
        fund.yields(yields, t);
        for (ReservePart part : ReservePart.values()) {
            VectorOps.excess(belowCap, -basis.reliableYield(), yields, basis.cap(part));
            Arrays.fill(reserve, 0);
            Arrays.fill(slope, 0);
            for (int power = year.coefficients(part) - 1; power >= 0; power--) {
                VectorOps.roll(slope, belowCap, reserve);
                VectorOps.roll(reserve, belowCap, year.rows()[year.firstCoefficient(part) + power]);
            }
            for (int s = 0; s < slope.length; s++) {
                slope[s] *= basis.reliableYield() * (VectorOps.notNegative(-belowCap[s]) - 1);
            }
            boolean assured = part == ReservePart.ASSURANCES;
            double whole = assured ? basis.onAssurances(1) : basis.onReserve(1);
            double partial = assured ? basis.onAssurances(share) : basis.onReserve(share);
            VectorOps.add(valuation.required(), whole, reserve);
            VectorOps.add(valuation.minimum(), partial, reserve);
            VectorOps.add(valuation.requiredSlope(), whole, slope);
            VectorOps.add(valuation.minimumSlope(), partial, slope);
        }
        return valuation;
    }

    private void replay(int t) {
        double[] assets = fund.grown(t);
        double[] left = t == years.length - 1 ? assets : fund.carriedForward(t);
        double[] required = valuations[t].required();
        double[] minimum = valuations[t].minimum();
        double[] deflator = years[t].rows()[OfficeYear.DEFLATOR];
        double[] opening = years[t - 1].rows()[OfficeYear.REALISTIC];
        double[] income = years[t - 1].rows()[OfficeYear.NET_CASH_FLOW];
        for (int s = 0; s < assets.length; s++) {
            policyFunds[t][s] = left[s] - targetRatio[s] * required[s];
            realDividends[t][s] = (assets[s] - left[s]) * deflator[s];
            margin.test(s, t, assets[s] - minimum[s], 1 / (Math.abs(opening[s]) + Math.abs(income[s]) + 1e-30));
        }
    }

    @Override
    public void endYear(int time, Derivatives.Seeds seeds) {
        double[] byAssets = fund.byAssets();
        if (time == years.length - 1) {
            VectorOps.copy(byReceived, seeds.payout());
            Stream.concat(Stream.of(byArising, byRatio, byYield), Arrays.stream(byRealDividend))
                    .forEach(row -> Arrays.fill(row, 0));
            double[] realistic = years[time].rows()[OfficeYear.REALISTIC];
            for (int s = 0; s < byAssets.length; s++) {
                byAssets[s] = fund.grown(time)[s] > realistic[s] ? byReceived[s] : 0;
            }
        } else {
            int first = Math.max(1, time - policy.smoothingYears());
            double share = 1.0 / Math.max(time - first, 1);
            Arrays.fill(past, 0);
            for (int t = first; t < time; t++) {
                VectorOps.add(past, share, realDividends[t]);
            }
            reverseDividend(time);
            for (int t = first; t < time; t++) {
                VectorOps.add(byRealDividend[t], share, byPast);
            }
        }
        double[] minimumSlope = valuations[time].minimumSlope();
        for (int s = 0; s < byAssets.length; s++) {
            double bySurplus = seeds.margin()[s] * margin.slope(s, time);
            byAssets[s] += bySurplus;
            byYield[s] -= bySurplus * minimumSlope[s];
        }
        fund.addByYield(time, byYield);
        VectorOps.multiply(byReceived, byReceived, years[time].rows()[OfficeYear.REINVESTMENT]);
    }

    private void reverseDividend(int time) {
        double[][] rows = years[time].rows();
        Valuation valuation = valuations[time];
        double[] grown = fund.grown(time);
        double[] byAssets = fund.byAssets();
        double share = policy.distributableShare();
        double rate = policy.smoothingRate();
        double most = time == 1 ? 0 : policy.maxSmoothing();
        for (int s = 0; s < grown.length; s++) {
            double assets = grown[s];
            double required = valuation.required()[s];
            double before = assets - targetRatio[s] * required;
            double arising = before - policyFunds[time - 1][s] - rows[OfficeYear.REALISTIC_INCREASE][s];
            double distributable = share * (before - required);
            double plain = VectorOps.positive(arising < distributable ? arising : distributable);
            double perAsset = 1 / (Math.abs(assets) + 1e-100);
            double weakness = VectorOps.positive(1 - rate * VectorOps.positive(assets - required) * perAsset);
            double weight = most - most * weakness * weakness;
            double gap = rows[OfficeYear.PRICES][s] * past[s] - plain;
            double smoothed = plain + weight * gap;

            // Next year's surplus arising is measured from this year's policy fund, after the dividend.
            double byDividend =
                    byReceived[s] - byAssets[s] + byArising[s] + byRealDividend[time][s] * rows[OfficeYear.DEFLATOR][s];
            double byRoom = assets - valuation.minimum()[s] < VectorOps.positive(smoothed) ? byDividend : 0;
            double bySmoothed = smoothed > 0 ? byDividend - byRoom : 0;
            double bySurplus = assets > required ? bySmoothed * gap * 2 * most * weakness * rate * perAsset : 0;
            double byPlain = plain > 0 ? bySmoothed * (1 - weight) : 0;
            double byOwnArising = arising < distributable ? byPlain : 0;
            double byDistributable = share * (byPlain - byOwnArising);
            double byBefore = byOwnArising + byDistributable - byArising[s];
            double byRequired = -targetRatio[s] * byBefore - byDistributable - bySurplus;
            byAssets[s] += byBefore + byRoom + bySurplus * required * perAsset;
            byRatio[s] -= required * byBefore;
            byArising[s] = byOwnArising;
            byPast[s] = bySmoothed * weight * rows[OfficeYear.PRICES][s];
            byYield[s] = byRequired * valuation.requiredSlope()[s]
                    - byRoom * valuation.minimumSlope()[s];
        }
    }

    @Override
    public void open() {
        Valuation opening = valuations[0];
        for (int s = 0; s < byYield.length; s++) {
            double byRequired = -byArising[s] - byRatio[s] * (1 + targetRatio[s]) / opening.required()[s];
            byYield[s] = byRequired * opening.requiredSlope()[s];
        }
        fund.addByYield(0, byYield);
    }
}
