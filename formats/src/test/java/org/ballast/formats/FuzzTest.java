package org.ballast.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ballast.engine.UnusableStudyException;
import org.ballast.formats.provider.Examples;
import org.ballast.formats.study.StudyReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Damages tables, dates and studies at random. Each must give a result or a clear refusal. For a longer run, set the
 * system property {@code fuzz.rounds}, and {@code fuzz.seed} for other inputs.
 */
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1);
    private static final long SEED = Long.getLong("fuzz.seed", 1);
    /** Only a hang takes this long. */
    private static final Duration HANG = Duration.ofSeconds(60);

    /** Words from inside the program or a library, which a message for a user never has. */
    private static final Pattern UNCLEAR = Pattern.compile(
            "Exception|java\\.|org\\.|For input string|out of bounds|Index \\d|: null$|[ (]NaN\\b|Infinity|^$");

    private static final List<String> CELLS = List.of(
            "",
            "0",
            "1",
            "-1",
            "2",
            "12",
            "131",
            "999",
            "2021",
            "2999",
            "1000",
            "45000",
            "202409",
            "99999999999",
            "1e15",
            "1e-300",
            "1e999",
            "0.5",
            "1,5",
            "5%",
            "(3)",
            "-",
            "NA",
            "XXX",
            "Total",
            "Prior",
            "\"",
            "\n",
            ";",
            "\t",
            "#",
            "110+",
            "0-130",
            "9-5",
            "<1",
            "2021Q5",
            "2021-S2",
            "31/02/2021",
            "1/2/21",
            "0001-01-01",
            "age",
            "origin",
            "lx",
            "Ultimate",
            "Table # ",
            "\u0000",
            "\u0663",
            "\uD83D\uDE00",
            "9".repeat(400));

    private static final List<String> NUMBERS =
            List.of("0", "-1", "1", "2", "0.5", "99", "130", "100%", "-100%", "-20%", "1e15", "1e-300");

    private static final List<String> VALUES = List.of(
            "",
            "0",
            "1e999",
            "2147483648",
            ".nan",
            "~",
            "x",
            "true",
            "[]",
            "{}",
            "[[1]]",
            "[0, 0]",
            "{a: 1}",
            "*a",
            "&a [*a]",
            "!!binary x",
            "<<",
            "'",
            "[",
            "}",
            ": ",
            "\n",
            "\n- ",
            "\t",
            "\u0000",
            "cash",
            "file",
            "mean",
            "quarter",
            "9".repeat(400));

    private static final List<String> DATE_PARTS = List.of(
            "0",
            "1",
            "02",
            "4",
            "12",
            "13",
            "29",
            "31",
            "99",
            "0000",
            "1900",
            "2020",
            "9999",
            "43862",
            "202013",
            "20200230",
            "999999999",
            "12345678901",
            "-",
            "/",
            ".",
            ",",
            " ",
            "Q",
            "M",
            "H",
            "S",
            "T00:00",
            "Feb",
            "sept",
            "Mon",
            "st",
            "e+3",
            "\u0663",
            "\u00e9");

    private final SplittableRandom random = new SplittableRandom(SEED);
    private final Map<String, String> failures = new TreeMap<>();
    private int results;
    private int refusals;

    @AfterEach
    void onlyResultsAndClearRefusalsCameOfIt() {

        assertThat(String.join("\n\n", failures.values())).isEmpty();
        assertThat(results).as("inputs that were read").isPositive();
        assertThat(refusals).as("inputs that were refused").isPositive();
    }

    @Test
    void tables() {
        for (int trial = 0; trial < 60 * ROUNDS; trial++) {
            for (ReaderSample sample : ReaderSample.ALL) {
                String table = damaged(sample.table(), "[^,\\n]*", CELLS);
                SavedForm form =
                        pick(List.of(SavedForm.MARKED_UTF_8, SavedForm.UNICODE_TEXT, SavedForm.WORKBOOK_OF_TEXT));
                byte[] bytes = random.nextInt(8) > 0 ? table.getBytes(UTF_8) : scrambled(form.save(table));
                attempt(sample + ":\n" + table, () -> sample.figures(bytes));
            }
        }
    }

    @Test
    void xmlTables() {
        String part =
                "<Table>\n<TableDescription>%s</TableDescription><ScalingFactor>0</ScalingFactor>\n%s\n</Table>\n";
        String xml = "<XTbML>\n<ContentType>Mortality</ContentType>\n"
                + part.formatted(
                        "Select",
                        "<AxisDef id=\"Age\"/><AxisDef id=\"Duration\"/>\n<Axis t=\"60\"><Y t=\"1\">0.1</Y><Y t=\"2\">0.2</Y></Axis>")
                + part.formatted(
                        "Ultimate",
                        "<AxisDef id=\"Age\"/>\n<Y t=\"61\">0.3</Y>\n<Y t=\"62\">0.4</Y>\n<Y t=\"63\">1</Y>")
                + "</XTbML>";
        for (int trial = 0; trial < 150 * ROUNDS; trial++) {
            String table = damaged(xml, "(?<=[>\"])[\\w.]+", CELLS);
            attempt(table, () -> sample("rates").figures(table.getBytes(UTF_8)));
        }
    }

    @Test
    void dates() {
        for (int trial = 0; trial < 150 * ROUNDS; trial++) {
            // One spelling for all the rows, with some of its parts taken from each row's own date.
            String spelling = Stream.generate(() -> random.nextInt(3) == 0
                            ? pick(DATE_PARTS)
                            : pick(List.of("$1", "$1", "$2", "$3", "-$2", "/$3")))
                    .limit(1 + random.nextInt(4))
                    .collect(Collectors.joining());
            for (ReaderSample sample : List.of(sample("history"), sample("dated triangle"), sample("payments"))) {
                String table = sample.table().replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", '"' + spelling + '"');
                attempt(sample + ":\n" + table, () -> sample.figures(table.getBytes(UTF_8)));
            }
        }
    }

    @Test
    void studies() {
        for (String name : Examples.names()) {
            StudyBundle example = Examples.bundle(name);
            String text = new String(example.text(), UTF_8)
                    .replaceAll("(?m)(^| +)#.*", "")
                    .replaceAll("\n+", "\n");
            for (int trial = 0; trial < 25 * ROUNDS; trial++) {
                String study = trial % 2 == 0
                        ? damaged(text, "(?<![\\w.])-?\\d[\\d.]*%?(?![\\w.])", NUMBERS)
                        : damaged(text, "\\{[^{}]*}(?=.)|\\[[^\\[\\]]*]|[\\w.%-]+", VALUES);
                attempt(
                        study,
                        () -> StudyReader.read(
                                        new StudyBundle(example.fileName(), study.getBytes(UTF_8), example.files()))
                                .settings()
                                .toString());
            }
        }
    }

    private static ReaderSample sample(String name) {
        return ReaderSample.ALL.stream()
                .filter(sample -> sample.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** With some words replaced, by strange ones or by each other, or some lines lost, repeated or swapped. */
    private String damaged(String text, String word, List<String> strange) {
        String result = text;
        do {
            List<MatchResult> words =
                    Pattern.compile(word).matcher(result).results().toList();
            List<String> lines = new ArrayList<>(result.lines().toList());
            if (words.isEmpty() || lines.isEmpty()) {
                return result;
            }
            int kind = random.nextInt(10);
            int line = random.nextInt(lines.size());
            MatchResult place = pick(words);
            switch (kind) {
                case 0 -> lines.remove(line);
                case 1 -> lines.add(line, pick(lines));
                case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
                case 3 -> lines = List.of(result.substring(0, place.end()));
                default ->
                    lines = List.of(result.substring(0, place.start())
                            + (kind < 6 ? pick(words).group() : pick(strange))
                            + result.substring(place.end()));
            }
            result = String.join("\n", lines);
        } while (random.nextBoolean());
        return result;
    }

    private byte[] scrambled(byte[] bytes) {
        for (int changes = random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }

    private void attempt(String input, Supplier<String> reader) {
        assertTimeoutPreemptively(
                HANG,
                () -> {
                    try {
                        String figures = reader.get();
                        results++;
                        if (figures.matches("(?s).*[\\[ ]-?(NaN|Infinity).*")) {
                            failures.putIfAbsent("figures of " + input.lines().findFirst(), figures + " from " + input);
                        }
                    } catch (InvalidInputException | UnusableStudyException e) {
                        refusals++;
                        String ours = e.getMessage().replaceAll("'[^']*'", "''");
                        if (UNCLEAR.matcher(ours).find()) {
                            failures.putIfAbsent(ours.replaceAll("\\d+", ""), e.getMessage() + " from " + input);
                        }
                    } catch (RuntimeException | StackOverflowError e) {
                        String place = Arrays.stream(e.getStackTrace())
                                .map(Object::toString)
                                .filter(frame -> frame.startsWith("org.ballast"))
                                .findFirst()
                                .orElse("");
                        failures.putIfAbsent(place, e + " at " + place + " from " + input);
                    }
                },
                input);
    }
}
