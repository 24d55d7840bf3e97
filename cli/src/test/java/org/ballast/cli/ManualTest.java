package org.ballast.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ballast.cli.common.ProgressBar;
import org.ballast.formats.output.Outputs;
import org.ballast.formats.output.ResultJson;
import org.ballast.formats.output.result.ResultDocument;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to what Ballast prints, and its links to what exists. */
class ManualTest {
    private static final Path ROOT = Path.of("..");

    /** A block that follows a file's name and a colon is that file. */
    private static final Pattern FILE = Pattern.compile("(?s)`([\\w-]+\\.(?:yaml|csv))`:\n\n```\\w*\n(.*?)```");

    private static final Pattern COMMAND = Pattern.compile("\\./ballast (run|scenarios) ([\\w/-]+\\.yaml)");

    /** A block that opens with {@code text paragraphs 1 3} has those paragraphs of what the last command prints. */
    private static final Pattern OUTPUT = Pattern.compile("(?s)```text paragraphs ([\\d ]+)\n.*?```");

    private static final Pattern BLOCK = Pattern.compile("(?s)```.*?```");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

    /** Stands for the reader's checkout. */
    @TempDir
    static Path folder;

    @BeforeAll
    static void copyTheExamples() throws IOException {
        try (Stream<Path> paths = Files.walk(ROOT.resolve("examples"))) {
            for (Path path : paths.toList()) {
                Files.copy(path, folder.resolve(ROOT.relativize(path)));
            }
        }
    }

    static List<String> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "CONTRIBUTING.md"),
                            docs.map(path -> "docs/" + path.getFileName()).sorted())
                    .filter(name -> name.endsWith(".md"))
                    .toList();
        }
    }

    /** It leaves each stale page, renewed, in {@code target/manual}. */
    @ParameterizedTest
    @MethodSource("pages")
    void theOutputShownIsWhatIsPrinted(String name) throws IOException {
        Path copy = Path.of("target/manual", name);
        Files.deleteIfExists(copy);
        String page = Files.readString(ROOT.resolve(name));
        for (MatchResult file : FILE.matcher(page).results().toList()) {
            Files.writeString(folder.resolve(file.group(1)), file.group(2));
        }
        String renewed = OUTPUT.matcher(page).replaceAll(block -> {
            MatchResult command = COMMAND.matcher(page.substring(0, block.start()))
                    .results()
                    .reduce((earlier, later) -> later)
                    .orElseThrow();
            Path study = folder.resolve(command.group(2));
            String printed = command.group(1).equals("run") ? run(study) : scenarios(study);
            return Matcher.quoteReplacement(
                    "```text paragraphs " + block.group(1) + "\n" + excerpt(printed, block.group(1)) + "\n```");
        });
        if (!renewed.equals(page)) {
            Files.createDirectories(copy.getParent());
            Files.writeString(copy, renewed);
        }
        assertThat(renewed.equals(page))
                .as("%s shows stale output. Renew it with: cp -r cli/target/manual/. .", name)
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(String name) throws IOException {
        Path page = ROOT.resolve(name);
        List<String> broken = new ArrayList<>();
        for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            if (!Files.exists(target)
                    || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                broken.add(link.group());
            }
        }
        assertThat(broken).as("broken links in %s", name).isEmpty();
    }

    /** What {@code ballast run} prints, without the time that its reports take to write. */
    private static String run(Path study) {
        try (ProgressBar bar = ProgressBar.on(new PrintWriter(Writer.nullWriter()))) {
            LocalRun.Finished run = LocalRun.run(StudyReader.read(study), 2, false, bar);
            ResultDocument result = ResultJson.read(run.files().get(Outputs.RESULT));
            assertThat(result.warnings())
                    .as("warnings of %s", study.getFileName())
                    .isEmpty();
            return Outputs.summary(result);
        }
    }

    private static String scenarios(Path study) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Ballast.run(new PrintWriter(out), new PrintWriter(err), "scenarios", study.toString());
        assertThat(err.toString())
                .as("faults and warnings of %s", study.getFileName())
                .isEmpty();
        assertThat(status).isZero();
        return out.toString();
    }

    /** Three dots stand for whatever is left out. */
    private static String excerpt(String printed, String numbers) {
        List<String> wanted = List.of(numbers.split(" "));
        List<String> paragraphs = List.of(printed.strip().split("\n\n+"));
        StringBuilder shown = new StringBuilder();
        boolean skipping = false;
        for (int p = 0; p < paragraphs.size(); p++) {
            boolean skip = !wanted.contains(String.valueOf(p + 1));
            if (!skip) {
                shown.append(p == 0 || skipping ? "" : "\n")
                        .append(paragraphs.get(p))
                        .append('\n');
            } else if (!skipping) {
                shown.append("...\n");
            }
            skipping = skip;
        }
        return shown.toString().stripTrailing();
    }

    private static String prose(Path page) throws IOException {
        return BLOCK.matcher(Files.readString(page)).replaceAll("");
    }

    /** As GitHub makes them from headings. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
