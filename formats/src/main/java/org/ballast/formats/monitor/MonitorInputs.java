package org.ballast.formats.monitor;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ballast.formats.Fault;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.Spelling;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.calibration.Calibration;
import org.ballast.formats.curve.CurveReader;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.NodeEdit;
import org.ballast.formats.settings.NodeParser;

/** A monitor's inputs while they are being changed. */
final class MonitorInputs {
    private static final String FITTED = "fitted-economy.yaml";

    /** Files that Ballast writes, and an update cannot replace. */
    static final Set<String> OWN_FILES = Set.of(MonitorFile.NAME, FITTED);

    /** A path that starts so is in the monitor's file; any other is in the study. */
    private static final String MONITOR = "monitor.";

    private static final Set<String> FIXED = Set.of("name", "study", "calibration");

    private final String studyName;
    private final Map<String, byte[]> files;
    private final Optional<String> calibration;
    private Node.Mapping study;
    private Node.Mapping monitor;

    MonitorInputs(StudyBundle bundle) {
        studyName = bundle.fileName();
        files = new HashMap<>(bundle.files());
        study = NodeParser.parse(new InputFile(studyName, bundle.text()));
        monitor = NodeParser.parse(monitorFile(bundle));
        calibration = MonitorFile.calibration(monitorFile(bundle));
    }

    static InputFile monitorFile(StudyBundle bundle) {
        byte[] bytes = bundle.files().get(MonitorFile.NAME);
        if (bytes == null) {
            throw new InvalidInputException(
                    MonitorFile.NAME, 0, "it was not sent; upload the monitor's file under this name, with the study");
        }
        return new InputFile(MonitorFile.NAME, bytes);
    }

    /** With the calibration's economy in place of the study's own, if there is a calibration. */
    MonitorInputs calibrated() {
        calibration.ifPresent(name -> {
            fit(name);
            Node include = new Node.Scalar(study.place(), FITTED);
            study = NodeEdit.set(study, "economy", new Node.Mapping(study.place(), Map.of("include", include)));
        });
        return this;
    }

    private void fit(String name) {
        byte[] text = files.get(known(name)
                .orElseThrow(() -> new InvalidInputException(
                        MonitorFile.NAME,
                        0,
                        "calibration: " + Fault.quote(name) + " was not sent; upload it and its histories")));
        Calibration fitted = Calibration.of(new StudyBundle(name, requireNonNull(text), files));
        byte[] economy = fitted.files().get(Calibration.ECONOMY);
        if (economy == null) {
            throw new InvalidInputException(
                    MonitorFile.NAME, 0, "calibration: " + Fault.quote(name) + " fits no economy; name one that does");
        }
        files.put(FITTED, economy);
    }

    /** The economy is the settings in use until now. */
    LoadedMonitor updated(MonitorUpdate update, JsonNode economy) {
        List<String> had = replaceable();
        List<String> added = new ArrayList<>();
        update.files().forEach((name, bytes) -> {
            if (OWN_FILES.contains(name)) {
                throw refusal(update, "Ballast writes " + name + " itself; change its settings under set");
            }
            // Two curves' files may differ only in their folders.
            Optional<String> known = update.curves().containsValue(name) ? Optional.empty() : known(name);
            if (known.isEmpty()) {
                added.add(name);
            }
            files.put(known.orElse(name), bytes);
        });
        if (files.values().stream().mapToLong(bytes -> bytes.length).sum() > StudyBundle.MAX_BYTES) {
            throw refusal(update, "the monitor's files would pass the limit on a study; create it again");
        }
        if (!update.files().isEmpty()) {
            calibration.ifPresent(this::fit);
        }
        List<String> replaced = replaceCurves(update, economy);
        update.set().forEach(this::set);
        LoadedMonitor next = readAfter(update);
        for (String name : added) {
            if (!next.reads(name)) {
                throw refusal(
                        update, "the monitor reads no file " + Fault.quote(name) + "; " + Spelling.advice(name, had));
            }
        }
        // A fresh curve often comes under a fresh name, and the old files would pile up.
        List<String> unread = had.stream()
                .filter(name -> replaced.contains(StudyBundle.baseName(name)) && !next.reads(name))
                .toList();
        return calibration.isEmpty() && files.keySet().removeAll(unread) ? readAfter(update) : next;
    }

    /** Reads each curve from the latest date of its new file. Returns the base names of the files that they had. */
    private List<String> replaceCurves(MonitorUpdate update, JsonNode economy) {
        Map<String, String> curves = new LinkedHashMap<>(update.curves());
        if (!curves.isEmpty() && !economy.has(MonitorUpdate.NOMINAL_CURVE)) {
            throw refusal(update, "the study's economy has no curve to replace; that needs model: market");
        }
        JsonNode nominalFile = economy.path(MonitorUpdate.NOMINAL_CURVE).path("file");
        if (curves.containsKey(MonitorUpdate.NOMINAL_CURVE)
                && !nominalFile.isMissingNode()
                && nominalFile.equals(economy.path(MonitorUpdate.REAL_CURVE).path("file"))) {
            curves.putIfAbsent(MonitorUpdate.REAL_CURVE, curves.get(MonitorUpdate.NOMINAL_CURVE));
        }
        BiConsumer<String, String> setInEconomy =
                (path, text) -> set("economy." + path, new Node.Scalar(new Node.Place(update.source(), 0), text));
        curves.forEach((curve, name) -> {
            setInEconomy.accept(curve + ".file", name);
            setInEconomy.accept(curve + ".date", CurveReader.LATEST);
            setInEconomy.accept(curve + ".rates", "");
        });
        if (curves.containsKey(MonitorUpdate.REAL_CURVE)) {
            setInEconomy.accept("breakeven", "");
        }
        return curves.keySet().stream()
                .map(curve -> economy.path(curve).at("/file/name").asText())
                .toList();
    }

    private List<String> replaceable() {
        return files.keySet().stream()
                .filter(name -> !OWN_FILES.contains(name))
                .sorted()
                .toList();
    }

    /** The file of this path, or else the only one with its base name. */
    private Optional<String> known(String name) {
        List<String> alike = replaceable().stream()
                .filter(path -> StudyBundle.baseName(path).equals(StudyBundle.baseName(name)))
                .toList();
        return alike.contains(name)
                ? Optional.of(name)
                : alike.stream().findFirst().filter(only -> alike.size() == 1);
    }

    private void set(String path, Node value) {
        if (!path.startsWith(MONITOR)) {
            study = NodeEdit.set(study, path, value);
        } else if (FIXED.contains(path.substring(MONITOR.length()))) {
            throw new InvalidInputException(
                    value.place().file(), value.place().line(), path + " cannot change; create another monitor");
        } else {
            monitor = NodeEdit.set(monitor, path.substring(MONITOR.length()), value);
        }
    }

    /** The sender has never seen the lines of the stored files, so a fault in them is reported against the update. */
    private LoadedMonitor readAfter(MonitorUpdate update) {
        try {
            return read();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.faults().stream()
                    .map(fault -> fault.file().equals(studyName) || fault.file().equals(MonitorFile.NAME)
                            ? new Fault(update.source(), 0, fault.message())
                            : fault)
                    .toList());
        }
    }

    LoadedMonitor read() {
        EditedSettings studyText = new EditedSettings(studyName, study);
        EditedSettings monitorText = new EditedSettings(MonitorFile.NAME, monitor);
        files.put(MonitorFile.NAME, monitorText.bytes());
        try {
            return LoadedMonitor.of(new StudyBundle(studyName, studyText.bytes(), files));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.faults().stream()
                    .map(studyText::trace)
                    .map(monitorText::trace)
                    .toList());
        }
    }

    private static InvalidInputException refusal(MonitorUpdate update, String message) {
        return new InvalidInputException(update.source(), 0, message);
    }
}
