package org.ballast.formats.economy.market;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ballast.engine.economy.market.CapitalClass;
import org.ballast.engine.economy.market.CreditQuality;
import org.ballast.engine.economy.market.CreditSpread;
import org.ballast.engine.economy.market.MarketAsset;
import org.ballast.engine.economy.market.MarketEconomy;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.output.Json;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarketProviderTest {
    private static final String ASSETS = "assets: {deposit: {type: cash}, short: {type: bond, term: 2},"
            + " long: {type: bond, term: 15}, linkers: {type: bond, term: 20, index_linked: true},"
            + " credit: {type: bond, term: 30, spread: 1%, credit_quality: 2},"
            + " shares: {type: growth, capital_class: equity_type_1}}";
    private static final String SEARCH = "search: {mixes: [{long: 50%, linkers: 30%, shares: 20%}]}";

    private static String economy(String settings) {
        return "economy: {model: market, nominal_curve: {rates: {1: -0.5%, 20: 1%}}, " + settings + "}";
    }

    @Test
    void curvesAndAssetsAloneRunOnDefaultsThatAWarningNames() {
        LoadedStudy loaded = Studies.read(Studies.with(economy(ASSETS), SEARCH));
        assertThat(loaded.warnings())
                .singleElement()
                .asString()
                .contains("illustrations", "slope reversion 0.4", "shares risk_premium 3.5%", "breakeven 2%");
        MarketEconomy economy = (MarketEconomy) loaded.study().setups().get(0).economy();
        assertThat(economy.parameters().realCurve().spot(20)).isCloseTo(1.01 / 1.02 - 1, within(1e-14));
        assertThat(economy.parameters().assets().subList(4, 6))
                .containsExactly(
                        new MarketAsset.Bond(
                                "credit",
                                30,
                                false,
                                Optional.of(
                                        new CreditSpread(0.01, 0.01, 0.3, 0.25, 0, Optional.of(CreditQuality.STEP_2)))),
                        new MarketAsset.Growth("shares", 0.035, 0.16, 0.03, Optional.of(CapitalClass.EQUITY_TYPE_1)));
    }

    @Test
    void theResultAndTheReportGiveTheCurvesAndTheirTest() {
        Map<String, byte[]> files = Studies.run(Studies.read(
                Studies.with(
                        economy(ASSETS + ", real_curve: {file: c.csv, extrapolate: {method: smith_wilson, ufr: 1%}}"),
                        "scenarios: {count: 4000, years: 8, antithetic: true}",
                        SEARCH),
                "c.csv",
                "date,5,10\n2031-01-31,0.01,0.01"));
        JsonNode market = Json.read(files.get(Outputs.RESULT)).path("market");
        assertThat(market.path("nominal_spot")).hasSize(150);
        assertThat(market.at("/nominal_spot/19").asDouble()).isCloseTo(0.01, within(1e-14));
        assertThat(market.path("real_date").asText()).isEqualTo("2031-01-31");
        assertThat(market.path("real_alpha").asDouble()).isEqualTo(0.05);
        assertThat(market.has("alpha")).isFalse();

        JsonNode shares = market.at("/martingale/assets/5");
        assertThat(shares.path("premium").asDouble())
                .isCloseTo(0.035, within(4 * shares.path("premium_se").asDouble()));
        assertThat(shares.at("/ratios/2/ratio").asDouble())
                .isCloseTo(1, within(4 * shares.at("/ratios/2/ratio_se").asDouble()));
        assertThat(new String(files.get(Outputs.REPORT), UTF_8))
                .contains("Martingale test of the curves", "The 20-year real rate", "curve is that of 2031-01-31");
    }

    @Test
    void theLifeOfficeTakesTheLongestBondsAndTheFirstGrowthAssetAtNegativeRates() {
        JsonNode result = Studies.result(Studies.with(
                economy(ASSETS),
                "scenarios: {count: 200, years: 10}",
                "liabilities: {model: life_office, products: [{type: endowment, term: 10, age: 50, sum_assured: 1000,"
                        + " premium: 110, mortality: " + Studies.LAW + "}]}",
                SEARCH));
        assertThat(List.of("/realistic/nominal_yield", "/realistic/real_yield", "/dividends/accumulate_in"))
                .map(path -> result.at("/study/liabilities" + path).asText())
                .containsExactly("long", "linkers", "shares");
        assertThat(result.at("/basis/realistic_reserve").asDouble()).isPositive();
        assertThat(result.at("/portfolios/0/nominal/sd").asDouble()).isPositive();
    }

    @Test
    void curvesOfDifferentDaysGetAWarning() {
        assertThat(Studies.read(Studies.with(
                                "economy: {model: market, nominal_curve: {rates: {1: 3%}, date: 2031-01-31},"
                                        + " real_curve: {rates: {1: 1%}, date: 2030-12-31}, " + ASSETS + "}",
                                SEARCH))
                        .warnings())
                .anyMatch(warning -> warning.contains("of 2031-01-31 and the real one of 2030-12-31"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            assets: {a: {type: bond, term: 5, default_loss: 1%}}              | give spread too
            assets: {a: {type: bond, term: 5, spread: 1%, credit_quality: 7}} | credit_quality: '7' is not known
            assets: {a: {type: bond}}                                         | a.term: this is missing
            assets: {level: {type: growth}}                                   | two sources of risk are called level
            assets: {}                                                        | give from 1 to 200 assets
            assets: {a: {type: cash}}, rates: [{}, {}, {}]                    | the limit is 2
            assets: {a: {type: cash}}, rates: {volatility: 0.8}               | write 0.8% if that is meant
            assets: {a: {type: cash}}, correlations: {level: {slop: 0.1}}     | did you mean 'slope'?
            assets: {a: {type: cash}}, correlations: {level: {level: 1}}      | with itself
            assets: {a: {type: cash}}, correlations: {level: {slope: 0.9, inflation: 0.9}} | not positive semi-definite
            """)
    void badSettingsAreRefusedWithTheirRemedy(String settings, String message) {
        assertThatThrownBy(() -> Studies.read(Studies.with(economy(settings))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }
}
