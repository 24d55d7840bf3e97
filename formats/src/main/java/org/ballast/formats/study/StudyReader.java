package org.ballast.formats.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.ballast.engine.economy.Economy;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.search.Region;
import org.ballast.engine.strategy.Mix;
import org.ballast.engine.study.MixStudy;
import org.ballast.engine.study.Study;
import org.ballast.engine.work.Setup;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.match.MatchProvider;
import org.ballast.formats.provider.EconomyReader;
import org.ballast.formats.provider.Horizon;
import org.ballast.formats.provider.Liabilities;
import org.ballast.formats.provider.ScenarioSettings;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.NodeParser;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads a study, in YAML or JSON, and reports together as many of its faults as it can. */
public final class StudyReader {
    /** The version of the study file's layout. */
    private static final int FORMAT = 1;

    /** An economy, and the settings that it used. */
    private record ReadEconomy(Economy economy, JsonNode settings) {}

    private final StudyFiles files;
    private final Node.Mapping root;
    private final Faults faults = new Faults();
    private JsonNode settings = JsonNodeFactory.instance.objectNode();
    private final Map<Optional<Node>, ReadEconomy> economies;

    private StudyReader(StudyFiles files, Node.Mapping root, Map<Optional<Node>, ReadEconomy> economies) {
        this.files = files;
        this.root = root;
        this.economies = economies;
    }

    /** Reads a study and the files beside it. */
    public static LoadedStudy read(Path file) {
        return read(
                StudyFiles.settings(file, "check the path, or write a study with 'ballast init'"),
                StudyFiles.beside(file));
    }

    /** Reads a study from a stream, as if it were the file at a path: that names it, and its files are beside it. */
    public static LoadedStudy read(InputStream text, Path asIfAt) {
        return read(StudyFiles.settings(asIfAt.toString(), text), StudyFiles.beside(asIfAt));
    }

    /** Reads a study from a bundle alone, opening no path. */
    public static LoadedStudy read(StudyBundle bundle) {
        return read(bundle.study(), StudyFiles.in(bundle));
    }

    /** Reads weights by asset that were given outside any file. Faults are reported against {@code source}. */
    public static Mix mix(String source, Map<String, String> weights, List<String> assets) {
        Node.Place place = new Node.Place(source, 0);
        Map<String, Node> entries = new LinkedHashMap<>();
        weights.forEach((asset, weight) -> entries.put(asset.strip(), new Node.Scalar(place, weight.strip())));
        Faults faults = new Faults();
        Mix mix = RegionReader.mix(Setting.root(new Node.Mapping(place, entries), faults, used -> {}), assets);
        faults.throwIfAny();
        return mix;
    }

    private static LoadedStudy read(InputFile file, StudyFiles files) {
        if (file.isInCodePage()) {
            files.warn("The study " + StudyFiles.NOT_UTF_8);
        }
        StudyReader reader = new StudyReader(files, NodeParser.parse(file), new HashMap<>());
        Study study = MatchProvider.isMatch(reader.root) ? reader.match() : reader.study("study");
        reader.faults.warnings().forEach(files::warn);
        return new LoadedStudy(study, file, files.opened(), reader.settings, files.readings(), files.warnings());
    }

    private MixStudy study(String defaultName) {
        return faults.require(() -> assemble(defaultName));
    }

    private Study match() {
        return faults.require(() -> {
            Section top = top();
            return MatchProvider.read(top.get("name").or("study").text(), top, files, faults);
        });
    }

    private Section top() {
        Section top = Setting.root(root, faults, used -> settings = used)
                .section(
                        "format",
                        "name",
                        "currency",
                        "units",
                        "valuation_date",
                        "labels",
                        "economy",
                        "scenarios",
                        "liabilities",
                        "objectives",
                        "constraints",
                        "held",
                        "strategy",
                        "search",
                        "sensitivities");
        if (top.get("format").or(FORMAT).whole(1, 1000) > FORMAT) {
            throw top.get("format")
                    .fatal("this study is for a later Ballast, as this one reads format " + FORMAT
                            + "; upgrade Ballast");
        }
        LabelsReader.readMoneyAndDate(top);
        return top;
    }

    private MixStudy assemble(String defaultName) {
        Section top = top();
        String name = top.get("name").or(defaultName).text();
        Optional<Economy> given = faults.attempt(() -> economy(top.get("economy")));
        Optional<ScenarioSettings> scenarios = faults.attempt(() -> new ScenarioSettings(top.get("scenarios"), given));
        // Later sections are read against a placeholder, if they can be, so that their own faults come out too.
        Economy economy = given.or(() -> EconomyReader.placeholder(top.get("economy")))
                .orElseThrow(() -> new InvalidInputException(List.of()));
        Horizon horizon =
                scenarios.map(ScenarioSettings::horizon).orElse(new Horizon(OptionalInt.empty(), OptionalInt.empty()));
        List<String> assets = economy.market().assets();
        faults.attempt(() -> {
            LabelsReader.readAssets(top.get("labels"), assets);
            return assets;
        });
        Optional<Section> liabilitySection =
                faults.attempt(() -> top.get("liabilities").section().alsoAllow(DealingCostsReader.KEY));
        Liabilities.Context context = new Liabilities.Context(economy, horizon, files);
        Optional<Liabilities> liabilities =
                liabilitySection.flatMap(section -> faults.attempt(() -> Liabilities.read(section, context)));
        Optional<double[]> dealingCosts = liabilitySection
                .flatMap(section -> section.get(DealingCostsReader.KEY).optional())
                .flatMap(costs -> faults.attempt(() -> DealingCostsReader.read(costs, assets)));
        ObjectiveReader objectiveReader = new ObjectiveReader(liabilities.map(Liabilities::model), assets);
        Optional<List<Objective>> objectives =
                faults.attempt(() -> objectiveReader.read(top.get("objectives"), faults));
        Optional<Region> region = faults.attempt(
                () -> RegionReader.read(top.get("constraints"), top.get("strategy"), economy.market(), liabilities));
        Optional<Mix> held = top.get("held").ifGiven(mix -> RegionReader.mix(mix, assets));
        SearchSettings search =
                SearchSettings.read(top.get("search"), region.orElse(Region.of(assets)), economy, files);

        MixStudy study = top.get("scenarios").build(() -> {
            Setup setup = new Setup(
                    economy,
                    scenarios.orElseThrow().sampling(liabilities.orElseThrow().years()),
                    liabilities.orElseThrow().model(),
                    objectives.orElseThrow());
            return new MixStudy(
                            name,
                            dealingCosts.map(setup::withDealingCosts).orElse(setup),
                            scenarios.orElseThrow().plan(setup),
                            region.orElseThrow(),
                            search.search(),
                            search.jackknife())
                    .holding(held);
        });

        DealingCostsReader.warn(study.setup(), files);
        List<MixStudy> variations =
                new VariationReader(study, root, settings, this::variation).read(top.get("sensitivities"), faults);

        return top.get("sensitivities").build(() -> study.varying(variations));
    }

    /** A scenario file is large, so variations that leave the economy alone do not read it again. */
    private Economy economy(Setting setting) {
        ReadEconomy read = economies.computeIfAbsent(
                setting.node(),
                unused -> new ReadEconomy(EconomyReader.read(setting, files), settings.path("economy")));
        setting.echo(read.settings());
        return read.economy();
    }

    private VariationReader.Variation variation(String name, Node.Mapping changed) {
        StudyReader reader =
                new StudyReader(files, changed.without("name").without("labels").without("sensitivities"), economies);
        MixStudy study = reader.study(name);
        reader.faults.warnings().stream()
                .filter(warning -> !faults.warnings().contains(warning))
                .forEach(warning -> files.warn("Under " + name + ": " + warning));
        return new VariationReader.Variation(study, reader.settings);
    }
}
