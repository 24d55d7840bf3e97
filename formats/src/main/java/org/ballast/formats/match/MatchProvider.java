package org.ballast.formats.match;

import com.google.auto.service.AutoService;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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
    public static boolean isMeant(Node.Mapping root) {
        Node search = root.entries().get("search");
        return says(search, "method", METHOD)
                || says(root.entries().get("economy"), "model", MatchOutlookReader.EXACT)
                || (search instanceof Node.Mapping mapping && mapping.entries().containsKey("instruments"));
    }

    /** Looks at a word in a section without reading the section, which would put it among the settings used. */
    private static boolean says(@Nullable Node section, String key, String word) {
        return section instanceof Node.Mapping mapping
                && mapping.entries().get(key) instanceof Node.Scalar scalar
                && scalar.text().equalsIgnoreCase(word);
    }

    public static MatchStudy read(String name, Section top, StudyFiles files, Faults faults) {
        Stream.of("objectives", "constraints", "strategy", "sensitivities")
                .filter(top::has)
                .forEach(key -> top.get(key).reject("this does not apply to a match; remove it"));
        if (top.has("held")) {
            top.get("held").reject("a match has no mix; give the units as held on each instrument");
        }
        Section search = top.get("search").section();
        if (!says(search.whole().node().orElse(null), "method", METHOD)) {
            throw search.get("method")
                    .fatal("only a match takes instruments or the " + MatchOutlookReader.EXACT
                            + " economy; write method: match, or remove them");
        }
        search.get("method").word(List.of(METHOD));
        search.allow(
                "method",
                "kind",
                "first_flow_at",
                "instruments",
                "reinvestment",
                "reinvest_in",
                "probability_of_surplus",
                "valuations",
                "efficient");
        Optional<MatchKind> kind =
                faults.attempt(() -> search.get("kind").or(MatchKind.POSITIVE).choice(MatchKind.class));
        Timeline timeline = new Timeline(search.get("first_flow_at").or(0.5).number(0.01, 1));

        Section owed = top.get("liabilities").section();
        Optional<NetLiabilities> liabilities = faults.attempt(() -> MatchFlowsReader.read(owed, timeline, files));
        Optional<MatchInstrumentReader> offered =
                faults.attempt(() -> new MatchInstrumentReader(search.get("instruments"), timeline, files, faults));
        int dates = Stream.concat(
                        liabilities.stream().flatMap(each -> each.payments().stream()),
                        offered.stream()
                                .flatMap(each -> each.instruments.stream())
                                .flatMap(each -> each.payments().stream()))
                .mapToInt(Payment::date)
                .max()
                .orElse(1);
        Optional<Outlook> outlook =
                faults.attempt(() -> says(top.get("economy").node().orElse(null), "model", MatchOutlookReader.EXACT)
                        ? MatchOutlookReader.exact(top, search)
                        : MatchOutlookReader.simulated(top, search, dates, files));
        Optional<Questions> questions = offered.flatMap(each -> faults.attempt(() -> questions(search, owed, each)));

        MatchStudy study = search.build(() -> new MatchStudy(
                name,
                outlook.orElseThrow(),
                timeline,
                liabilities.orElseThrow(),
                offered.orElseThrow().instruments,
                kind.orElseThrow(),
                questions.orElseThrow()));
        return top.get("economy").build(study::checked);
    }

    private static Questions questions(Section search, Section liabilities, MatchInstrumentReader offered) {
        double probability = search.get("probability_of_surplus")
                .or(Questions.STANDARD.probabilityOfSurplus())
                .rate(0.0001, 0.9999);
        OptionalDouble fund = liabilities.get("initial_assets").optional().stream()
                .mapToDouble(given -> given.number(0, Liabilities.MAX_AMOUNT))
                .findFirst();

        Section valuations = search.get("valuations").section("market_rate", "model_portfolio");
        OptionalDouble marketRate = valuations.get("market_rate").optional().stream()
                .mapToDouble(given -> given.rate(-0.2, 0.5))
                .findFirst();
        Section model = valuations.get("model_portfolio").dependent().section().allow(offered.names);
        Map<String, Double> shares = new LinkedHashMap<>();
        model.keys().forEach(name -> shares.put(name, model.get(name).rate(0, 1)));

        Section efficient = search.get("efficient").section("prices", "points");
        List<Double> prices = efficient.get("prices").items(Questions.MAX_PRICES).stream()
                .map(price -> price.number(1e-9, Liabilities.MAX_AMOUNT))
                .toList();
        Setting points = efficient.get("points").or(Questions.STANDARD.efficientPoints());
        int count = points.integer(0, Questions.MAX_POINTS);
        return model.build(() -> new Questions(probability, fund, offered.held, marketRate, shares, prices, count));
    }
}
