package org.ballast.formats.match;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ballast.engine.Words;
import org.ballast.engine.match.MatchKind;
import org.ballast.engine.match.MatchStudy;
import org.ballast.engine.match.Questions;
import org.ballast.engine.match.flow.NetLiabilities;
import org.ballast.engine.match.flow.Payment;
import org.ballast.engine.match.flow.Timeline;
import org.ballast.engine.match.outlook.Outlook;
import org.ballast.formats.Faults;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.ModelProvider;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.jspecify.annotations.Nullable;

/** Reads a study whose search is {@code method: match}. */
@AutoService(ModelProvider.class)
public final class MatchProvider implements ModelProvider {
    private static final String METHOD = "match";

    @Override
    public String key() {
        return METHOD;
    }

    @Override
    public List<Starter> starters() {
        return List.of(new Starter("match", "match"));
    }

    /** Whether a study is meant as a match, even if its method is missing or misspelt. */
    public static boolean isMatch(Node.Mapping root) {
        Node search = root.entries().get("search");
        return hasWord(search, "method", METHOD)
                || hasWord(root.entries().get("economy"), "model", MatchOutlookReader.EXACT)
                || (search instanceof Node.Mapping mapping && mapping.entries().containsKey("instruments"));
    }

    /** Looks at a word in a section without reading the section, which would put it among the settings used. */
    private static boolean hasWord(@Nullable Node section, String key, String word) {
        return section instanceof Node.Mapping mapping
                && mapping.entries().get(key) instanceof Node.Scalar scalar
                && scalar.text().equalsIgnoreCase(word);
    }

    public static MatchStudy read(String name, Section top, StudyFiles files, Faults faults) {
        top.refuse(
                "this does not apply to a match; remove it", "objectives", "constraints", "strategy", "sensitivities");
        top.refuse("a match has no assets to label; give each instrument a name", "labels");
        top.refuse("a match has no mix; give the units as held on each instrument", "held");
        Section search = top.get("search").section();
        if (!hasWord(search.whole().node().orElse(null), "method", METHOD)) {
            throw search.get("method")
                    .fatal("only a match takes instruments or the " + MatchOutlookReader.EXACT
                            + " economy; write method: match, or remove them");
        }
        search.get("method").word(List.of(METHOD));
        search.allow(
                "method",
                "kind",
                "first_flow_at",
                "step_years",
                "dividends",
                "instruments",
                "reinvestment",
                "reinvest_in",
                "probability_of_surplus",
                "valuations",
                "efficient");
        Optional<MatchKind> kind =
                faults.attempt(() -> search.get("kind").or(MatchKind.POSITIVE).choice(MatchKind.class));
        Timeline timeline = new Timeline(
                search.get("first_flow_at").or(0.5).number(0.01, 1),
                search.get("step_years").or(1).integer(1, Timeline.MAX_STEP_YEARS));

        Section liabilitySection = top.get("liabilities").section();
        Optional<NetLiabilities> liabilities =
                faults.attempt(() -> MatchFlowsReader.read(liabilitySection, timeline, files));
        Optional<MatchInstrumentReader> instrumentList = faults.attempt(() -> new MatchInstrumentReader(
                search.get("instruments"),
                timeline,
                search.get("dividends").isSecondOf("continuous", "in_arrears"),
                files,
                faults));
        int dates = Stream.concat(
                        liabilities.stream().flatMap(each -> each.payments().stream()),
                        instrumentList.stream()
                                .flatMap(each -> each.instruments.stream())
                                .flatMap(each -> each.payments().stream()))
                .mapToInt(Payment::date)
                .max()
                .orElse(1);
        Optional<Outlook> outlook =
                faults.attempt(() -> hasWord(top.get("economy").node().orElse(null), "model", MatchOutlookReader.EXACT)
                        ? MatchOutlookReader.exact(top, search)
                        : MatchOutlookReader.simulated(top, search, dates, files));
        Optional<Questions> questions =
                instrumentList.flatMap(each -> faults.attempt(() -> questions(search, liabilitySection, each)));

        MatchStudy study = search.build(() -> new MatchStudy(
                name,
                outlook.orElseThrow(),
                timeline,
                liabilities.orElseThrow(),
                instrumentList.orElseThrow().instruments,
                kind.orElseThrow(),
                questions.orElseThrow()));
        return top.get("economy").build(study::checked);
    }

    private static Questions questions(Section search, Section liabilities, MatchInstrumentReader instrumentList) {
        double probability = search.get("probability_of_surplus")
                .or(Questions.STANDARD.probabilityOfSurplus())
                .rate(0.0001, 0.9999);
        if (probability < 0.5) {
            search.get("probability_of_surplus")
                    .warn("at " + Words.percent(probability)
                            + " the prudent value is below the market value. For that chance of a deficit, write "
                            + Words.percent(1 - probability) + ".");
        }
        OptionalDouble fund = liabilities.get("initial_assets").optional().stream()
                .mapToDouble(given -> given.number(0, Liabilities.MAX_AMOUNT))
                .findFirst();

        Section valuations = search.get("valuations").section("market_rate", "model_portfolio");
        OptionalDouble marketRate = valuations.get("market_rate").optional().stream()
                .mapToDouble(given -> given.rate(-0.2, 0.5))
                .findFirst();
        Section model = valuations.get("model_portfolio").dependent().section().allow(instrumentList.names);
        Map<String, Double> shares = model.each(share -> share.rate(0, 1));

        Section efficient = search.get("efficient").section("prices", "points");
        List<Double> prices = efficient
                .get("prices")
                .items(Questions.MAX_PRICES, price -> price.number(1e-9, Liabilities.MAX_AMOUNT));
        Setting points = efficient.get("points").or(Questions.STANDARD.efficientPoints());
        int count = points.integer(0, Questions.MAX_POINTS);
        return model.build(
                () -> new Questions(probability, fund, instrumentList.held, marketRate, shares, prices, count));
    }
}
