package org.ballast.formats.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ballast.formats.InputFile;
import org.ballast.formats.InvalidInputException;
import org.ballast.formats.StudyBundle;
import org.ballast.formats.history.Aggregate;
import org.ballast.formats.history.History;
import org.ballast.formats.history.HistoryReader;
import org.ballast.formats.history.Step;
import org.ballast.formats.settings.Node;
import org.ballast.formats.settings.NodeParser;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;
import org.ballast.formats.table.DecimalMark;
import org.ballast.formats.table.Row;
import org.ballast.formats.table.Table;
import org.ballast.formats.table.TableOptions;

/** Where the files that a study names come from, and what was learnt in reading them. */
public final class StudyFiles implements HistoryReader.Tables {
    /** Fetches a file by its path from the study. It throws with a reason and remedy that the user can read. */
    interface Opener {
        InputFile open(String path) throws IOException;
    }

    public static final String NOT_UTF_8 =
            "is not valid UTF-8, so it is read as Windows-1252. If names look wrong, save it as UTF-8.";

    private static final long MAX_FILE_BYTES = 16L << 30;
    /** A larger file stays on disk. */
    private static final int HELD_IN_MEMORY = 16 << 20;

    private final Map<String, InputFile> opened = new LinkedHashMap<>();
    private final Set<String> readings = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private final String studyFile;
    private final Opener opener;

    private StudyFiles(String studyFile, Opener opener) {
        this.studyFile = studyFile;
        this.opener = opener;
    }

    /** The files beside a study. */
    public static StudyFiles beside(Path study) {
        return new StudyFiles(study.toString(), path -> {
            try {
                Path file = locate(study, path);
                if (Files.size(file) > MAX_FILE_BYTES) {
                    throw new IOException(
                            "it is larger than the limit of " + (MAX_FILE_BYTES >> 30) + " GB; make it smaller");
                }
                return Files.size(file) > HELD_IN_MEMORY
                        ? InputFile.onDisk(path, file)
                        : new InputFile(path, read(file, HELD_IN_MEMORY));
            } catch (NoSuchFileException | InvalidPathException e) {
                throw new IOException("there is no such file; give its path from the study's folder", e);
            }
        });
    }

    /** Where a path that a study gives leads, with forward or backward slashes. */
    public static Path locate(Path study, String path) {
        return study.resolveSibling(path.replace('\\', '/'));
    }

    /** Only what is in the bundle. A file is matched by its base name only if no other path has taken that one. */
    public static StudyFiles in(StudyBundle bundle) {
        Map<String, InputFile> sent =
                bundle.allFiles().stream().collect(Collectors.toMap(InputFile::name, file -> file));
        Map<String, String> takenBy = new HashMap<>();
        return new StudyFiles(bundle.fileName(), path -> {
            String key = sent.containsKey(path) ? path : StudyBundle.baseName(path);
            InputFile file = sent.get(key);
            if (file == null || !takenBy.computeIfAbsent(key, unused -> path).equals(path)) {
                throw new IOException("it was not sent with the study; upload it under the path that the study gives");
            }
            return file.named(path);
        });
    }

    /** A file of settings that the command line names. The remedy is for its not being there. */
    public static InputFile settings(Path file, String remedy) {
        try {
            return new InputFile(file.toString(), read(file, NodeParser.MAX_BYTES));
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(file.toString(), 0, "there is no such file; " + remedy);
        } catch (IOException e) {
            throw new InvalidInputException(file.toString(), 0, "cannot read it: " + e.getMessage());
        }
    }

    /** A file of settings that comes through a pipe. The name is what messages call it. */
    public static InputFile settings(String name, InputStream in) {
        try {
            return new InputFile(name, read(in, NodeParser.MAX_BYTES));
        } catch (IOException e) {
            throw new InvalidInputException(name, 0, "cannot read it: " + e.getMessage());
        }
    }

    /** A file of settings with all that has been opened for it. */
    public StudyBundle bundle(InputFile settings) {
        return StudyBundle.of(settings, opened.values());
    }

    static byte[] read(Path file, int most) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("it is a folder; name a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > most) {
                throw tooLarge(most);
            }
            return Files.isRegularFile(file) ? Files.readAllBytes(file) : read(in, most);
        } catch (AccessDeniedException e) {
            throw new IOException("permission is denied; let this user read it", e);
        }
    }

    /** A pipe has no size until it is read. */
    private static byte[] read(InputStream in, int most) throws IOException {
        byte[] bytes = in.readNBytes(most + 1);
        if (bytes.length > most) {
            throw tooLarge(most);
        }
        return bytes;
    }

    private static IOException tooLarge(int most) {
        return new IOException("it is larger than the limit of " + (most >> 20) + " MB; make it smaller");
    }

    /** The file that a setting names. A path in an included file is taken from that file's folder. */
    public InputFile file(Setting setting) {
        String written = setting.text();
        if (written.isEmpty()) {
            throw new InvalidInputException(List.of());
        }
        String holder = setting.file();
        boolean relative = !holder.equals(studyFile) && !written.startsWith("/");
        String path = relative
                ? holder.substring(
                                0,
                                holder.length() - StudyBundle.baseName(holder).length())
                        + written
                : written;
        try {
            InputFile file = opened.containsKey(path) ? opened.get(path) : opener.open(path);
            opened.put(path, file);
            setting.echo(identity(file));
            return file;
        } catch (IOException e) {
            throw setting.fatal("cannot read " + path + ": " + e.getMessage());
        }
    }

    /** A section, laid over the settings of any file that its key {@code include} names. */
    public Section including(Setting setting) {
        Section section = setting.section();
        if (!section.has("include")) {
            return section;
        }
        Node.Mapping own = (Node.Mapping) setting.node().orElseThrow();
        InputFile file = file(section.get("include"));
        section = setting.with(withoutReplaced(NodeParser.parse(file), own).overlaidWith(own.without("include")))
                .section();
        section.get("include").echo(identity(file));
        return section;
    }

    /** A study's own curve replaces the file's whole, as the terms of two curves must not be mixed. */
    private static Node.Mapping withoutReplaced(Node.Mapping included, Node.Mapping own) {
        Set<String> keys = own.entries().keySet();
        Node.Mapping rest = keys.contains("nominal_curve") ? included.without("nominal_curve") : included;
        return keys.contains("real_curve") || keys.contains("breakeven")
                ? rest.without("real_curve").without("breakeven")
                : rest;
    }

    @Override
    public Table table(Section section, Collection<String> columns) {
        return Table.open(file(section.get("file")), options(section), columns);
    }

    @Override
    public Predicate<Row> only(Section section, Table table) {
        return section.has("only") ? new RowFilter(section.get("only").section(), table)::keeps : row -> true;
    }

    /** Reads the keys sheet and decimal. */
    public static TableOptions options(Section section) {
        return new TableOptions(
                section.get("sheet").ifGiven(Setting::text),
                section.get("decimal").ifGiven(mark -> mark.choice(DecimalMark.class)));
    }

    /** The history that a section gives with {@link HistoryReader#KEYS}. */
    public History history(Section section, Step usual, Function<String, Aggregate> aggregates) {
        History history = HistoryReader.read(section, usual, aggregates, this);
        history.series().forEach(series -> noteReading(series.file(), series.reading()));
        warnings.addAll(history.warnings());
        return history;
    }

    /** Notes how a file was read, for {@code check} to show. */
    @Override
    public void noteReading(String file, String how) {
        readings.add(file + ": " + how);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<String> readings() {
        return List.copyOf(readings);
    }

    public List<InputFile> opened() {
        return List.copyOf(opened.values());
    }

    /** A warning about a file. It goes into the result, which holds no paths. */
    @Override
    public void warn(String file, String warning) {
        warnings.add(StudyBundle.baseName(file) + ": " + warning);
    }

    public void warnOfUnused(Table table, IntStream usedColumns) {
        Set<Integer> used = usedColumns.boxed().collect(Collectors.toSet());
        List<String> unused = IntStream.range(0, table.columns().size())
                .filter(c -> !used.contains(c))
                .mapToObj(table.columns()::get)
                .filter(key -> !key.isEmpty())
                .toList();
        if (!unused.isEmpty()) {
            warn(table.name(), "these columns are not used: " + String.join(", ", unused) + ".");
        }
    }

    /** A file as a result names it. */
    public static JsonNode identity(InputFile file) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("name", StudyBundle.baseName(file.name()))
                .put("sha256", file.digest());
    }
}
