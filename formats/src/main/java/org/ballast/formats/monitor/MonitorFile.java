package org.ballast.formats.monitor;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ballast.engine.measure.Objective;
import org.ballast.engine.measure.PortfolioFigure;
import org.ballast.engine.work.Setup;
import org.ballast.formats.Fault;
import org.ballast.formats.Faults;
import org.ballast.formats.InputFile;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.calibration.Calibration;
import org.ballast.formats.files.StudyFiles;
import org.ballast.formats.settings.NodeParser;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.study.StudyReader;

/** Reads the file that makes a monitor of a study. */
public final class MonitorFile {
    /** What it is called among the study's files. */
    public static final String NAME = "monitor.yaml";

    static final int FORMAT = 1;

    /** A name is part of addresses, keys and metrics' labels. */
    private static final Pattern PLAIN = Pattern.compile("[a-z0-9][a-z0-9_-]{0,62}");

    private static final Pattern PERIOD = Pattern.compile("([1-9]\\d{0,5}) ?([smhd])");
    private static final double USUAL_DRIFT = 2;
    private static final int MAX_FIGURE_LIMITS = 20;

    private MonitorFile() {}

    /** The study that a monitor's file names, with its tables, that file, and any calibration with its histories. */
    public static StudyBundle gather(Path path) {
        InputFile file = StudyFiles.settings(path, "check the path");
        StudyBundle study = StudyReader.read(beside(
                        path, read(file, used -> {}, top -> top.get("study").text())))
                .bundle();
        Map<String, byte[]> files = new HashMap<>(study.files());
        add(files, NAME, file.bytes(), file);
        calibration(file).ifPresent(name -> {
            StudyBundle calibration = Calibration.of(beside(path, name)).bundle();
            add(files, name, calibration.text(), file);
            calibration.files().forEach((history, bytes) -> add(files, history, bytes, file));
        });
        return new StudyBundle(StudyBundle.baseName(study.fileName()), study.text(), files);
    }

    private static Path beside(Path monitor, String name) {
        try {
            return monitor.resolveSibling(name);
        } catch (InvalidPathException e) {
            throw new InputFile(monitor.toString(), new byte[0])
                    .fault(0, Fault.quote(name) + " is not a path; give one from this file's folder");
        }
    }

    private static void add(Map<String, byte[]> files, String name, byte[] bytes, InputFile monitor) {
        byte[] other = files.put(name, bytes);
        if (other != null && !Arrays.equals(other, bytes)) {
            throw monitor.fault(0, "two different files would be sent as " + Fault.quote(name) + "; rename one");
        }
    }

    /** The name of the calibration that gives the study its economy, if one does. */
    static Optional<String> calibration(InputFile file) {
        return read(file, used -> {}, top -> top.get("calibration").ifGiven(Setting::text));
    }

    /** What is read is also given to {@code echo}. */
    static MonitorRules rules(InputFile file, Setup setup, Consumer<JsonNode> echo) {
        List<String> objectives =
                setup.objectives().stream().map(Objective::name).toList();
        Map<String, PortfolioFigure> figures =
                PortfolioFigure.all(setup.liabilities(), setup.assets(), setup.objectives());
        return read(file, echo, top -> {
            Section limits = top.get("limits").section("ruin", "loss", "drift", "figures");
            return new MonitorRules(
                    name(top.get("name")),
                    top.get("objective").or(objectives.get(0)).word(objectives),
                    new MonitorRules.Limits(
                            limits.get("ruin").ifGiven(ruin -> ruin.rate(0, 1)).orElse(null),
                            limits.get("loss")
                                    .ifGiven(loss -> loss.number(0, 1e15))
                                    .orElse(null),
                            limits.get("drift").or(USUAL_DRIFT).number(0, 1000),
                            limits.get("figures")
                                    .ifGiven(list ->
                                            list.someItems(MAX_FIGURE_LIMITS, item -> figureLimit(item, figures)))
                                    .orElse(null)),
                    top.get("every").ifGiven(MonitorFile::seconds).orElse(null));
        });
    }

    private static MonitorRules.FigureLimit figureLimit(Setting item, Map<String, PortfolioFigure> figures) {
        Section section = item.section("figure", "min", "max");
        String path = section.get("figure").name(figures.keySet());
        Function<Setting, Double> bound =
                switch (requireNonNull(figures.get(path)).quantity().unit()) {
                    case PROBABILITY -> setting -> setting.rate(0, 1);
                    case RATE -> setting -> setting.rate(-1000, 1000);
                    case AMOUNT, YEARS, NUMBER -> setting -> setting.number(-1e18, 1e18);
                };
        Double min = section.get("min").ifGiven(bound).orElse(null);
        Double max = section.get("max").ifGiven(bound).orElse(null);
        if (min == null ? max == null : max != null && min > max) {
            item.reject("give a min, a max or both, with the min no higher than the max");
        }
        return new MonitorRules.FigureLimit(path, min, max);
    }

    private static <T> T read(InputFile file, Consumer<JsonNode> echo, Function<Section, T> reader) {
        Faults faults = new Faults();
        return faults.require(() -> {
            Section top = Setting.root(NodeParser.parse(file), faults, echo)
                    .section("format", "name", "study", "calibration", "objective", "limits", "every");
            requireFormat(top);
            return reader.apply(top);
        });
    }

    static void requireFormat(Section top) {
        if (top.get("format").or(FORMAT).whole(1, 1000) > FORMAT) {
            throw top.get("format").fatal("this Ballast reads format " + FORMAT + "; upgrade it");
        }
    }

    private static String name(Setting setting) {
        String name = setting.text();
        if (!name.isEmpty() && !PLAIN.matcher(name).matches()) {
            setting.reject(Fault.quote(name)
                    + " will not do; use up to 63 small letters, digits, hyphens and underscores, as in with-profits");
        }
        return name;
    }

    private static long seconds(Setting setting) {
        Matcher period = PERIOD.matcher(setting.text());
        if (!period.matches()) {
            throw setting.fatal("give a whole number and s, m, h or d, such as 24h");
        }
        String unit = period.group(2);
        return Duration.parse((unit.equals("d") ? "P" : "PT") + period.group(1) + unit)
                .toSeconds();
    }
}
