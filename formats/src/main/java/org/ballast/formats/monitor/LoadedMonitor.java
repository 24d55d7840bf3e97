package org.ballast.formats.monitor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ballast.engine.study.MixStudy;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.output.Json;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.NodeEdit;
import org.ballast.formats.settings.NodeParser;
import org.ballast.formats.study.LoadedStudy;
import org.ballast.formats.study.StudyReader;

/** A monitor's inputs, read and found sound. It opens no path. */
public final class LoadedMonitor {
    private static final int DIGEST_SHOWN = 12;

    /** Past these, a value that was worked out differs only by rounding. */
    private static final MathContext DIGITS = new MathContext(12);

    private final StudyBundle bundle;
    private final LoadedStudy study;
    private final MonitorRules watch;
    private final ObjectNode used = Json.object();

    private LoadedMonitor(StudyBundle bundle) {
        this.bundle = bundle;
        study = StudyReader.read(bundle);
        if (!(study.study() instanceof MixStudy mixes) || !study.settings().has("held")) {
            throw new InvalidInputException(
                    bundle.fileName(),
                    0,
                    "a monitor needs a study that searches for a mix, and the mix now held; add one such as held: {cash: 30%, consols: 70%}");
        }

        watch = MonitorFile.rules(MonitorInputs.monitorFile(bundle), mixes.setup(), read -> used.set("monitor", read));
    }

    /** From a study with {@link MonitorFile#NAME} among its files. Its economy is calibrated, if that file says so. */
    public static LoadedMonitor create(StudyBundle bundle) {
        return new MonitorInputs(bundle).calibrated().read();
    }

    /** From the {@link #bundle} of an earlier one. */
    public static LoadedMonitor of(StudyBundle bundle) {
        return new LoadedMonitor(bundle);
    }

    public StudyBundle bundle() {
        return bundle;
    }

    public MonitorRules watch() {
        return watch;
    }

    /**
     * This with fresh inputs.
     *
     * @throws InvalidInputException if they do not make a sound monitor
     */
    public LoadedMonitor with(MonitorUpdate update) {
        LoadedMonitor next =
                new MonitorInputs(bundle).updated(update, study.settings().path("economy"));
        if (!randomNumbers().equals(next.randomNumbers())) {
            throw new InvalidInputException(
                    update.source(),
                    0,
                    "every run uses the same random numbers, so scenarios.seed and scenarios.antithetic cannot change; create another monitor");
        }
        return next;
    }

    private List<JsonNode> randomNumbers() {
        return List.of(study.settings().at("/scenarios/seed"), study.settings().at("/scenarios/antithetic"));
    }

    /** Whether the study reads a file of this name. */
    boolean reads(String file) {
        return study.bundle().files().keySet().stream()
                .anyMatch(path -> path.equals(file)
                        || (!bundle.files().containsKey(path)
                                && StudyBundle.baseName(path).equals(file)));
    }

    /** The ordinary study that is one run. */
    public StudyBundle run(long number) {
        Node.Mapping root = NodeParser.parse(bundle.study());
        Node name = new Node.Scalar(root.place(), watch.name() + ", run " + number);
        return new StudyBundle(
                bundle.fileName(),
                new EditedSettings(bundle.fileName(), NodeEdit.set(root, "name", name)).bytes(),
                study.bundle().files());
    }

    /** The files that differ, then the settings, as they are used: so a new history shows what it did to the economy. */
    public List<InputChange> changesSince(LoadedMonitor earlier) {
        return InputChange.between(earlier.inputs(), inputs());
    }

    /** How the curves of a market economy have moved. */
    public List<CurveMove> curveMovesSince(LoadedMonitor earlier) {
        return CurveMove.between(earlier.study, study);
    }

    private Map<String, String> inputs() {
        Map<String, String> inputs = new LinkedHashMap<>();
        bundle.files().forEach((name, bytes) -> {
            if (!MonitorInputs.OWN_FILES.contains(name)) {
                inputs.put(name, new InputFile(name, bytes).digest().substring(0, DIGEST_SHOWN));
            }
        });
        list("", used, inputs);
        list("", study.settings(), inputs);
        return inputs;
    }

    /** Each value under the path that would set it. Files' digests are listed already. */
    private static void list(String path, JsonNode node, Map<String, String> inputs) {
        if (node.isObject()) {
            node.forEachEntry((key, value) -> list(path.isEmpty() ? key : path + "." + key, value, inputs));
        } else if (node.isArray()) {
            IntStream.range(0, node.size()).forEach(i -> list(path + "[" + i + "]", node.get(i), inputs));
        } else if (node.isDouble() && Double.isFinite(node.doubleValue())) {
            inputs.put(
                    path, node.decimalValue().round(DIGITS).stripTrailingZeros().toPlainString());
        } else if (!path.endsWith(".sha256")) {
            inputs.put(path, node.asText());
        }
    }
}
