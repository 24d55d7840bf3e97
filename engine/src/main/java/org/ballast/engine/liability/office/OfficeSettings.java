package org.ballast.engine.liability.office;

import org.ballast.engine.economy.Market;
import org.ballast.engine.economy.Sampling;
import org.ballast.engine.liability.Reinvestment;

/**
 * How the office is valued and run.
 *
 * @param nominalYield the asset whose yield discounts fixed flows in the realistic reserve
 * @param realYield the same for index-linked flows
 */
public record OfficeSettings(
        Capital capital,
        OnRuin onRuin,
        NewBusiness newBusiness,
        StatutoryBasis statutory,
        String nominalYield,
        String realYield,
        DividendPolicy dividends) {
    /** Models A and B of Ong (1995), section 5.3.4. */
    public enum OnRuin {
        INJECT_CAPITAL,
        WIND_UP
    }

    /** The opening assets: an amount, plus a multiple of the reserve at the prudent rates. */
    public record Capital(double amount, double timesReserve) {
        public static Capital margin(double margin) {
            return new Capital(0, 1 + margin);
        }

        public static Capital of(double amount) {
            return new Capital(amount, 0);
        }
    }

    /**
     * Future sales, whose size follows prices.
     *
     * @param years how many years' business is written, from time 0
     * @param growth the yearly growth in the number of policies
     */
    public record NewBusiness(int years, double growth) {
        public static final NewBusiness OPEN = new NewBusiness(Sampling.MAX_YEARS, 0);
        public static final NewBusiness CLOSED = new NewBusiness(0, 0);

        double volume(int time) {
            return time < years ? StrictMath.pow(1 + growth, time) : 0;
        }
    }

    /** The thesis's office, with its 15% margin, in a market with the thesis's assets. */
    public static OfficeSettings thesis(Market market, OnRuin onRuin, NewBusiness newBusiness) {
        Reinvestment equities = new Reinvestment.InAsset(market.indexOf("equities", "accumulate_in"));
        return new OfficeSettings(
                Capital.margin(0.15),
                onRuin,
                newBusiness,
                StatutoryBasis.THESIS,
                "consols",
                "index_linked",
                DividendPolicy.thesis(equities));
    }
}
