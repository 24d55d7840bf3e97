package org.ballast.formats.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.ballast.formats.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.reader.StreamReader;

class WholeTextReaderTest {
    @Test
    void itMovesThroughATextAsTheLibrarysReaderDoes() {
        Random random = new Random(1);
        List<String> letters = List.of("a", " ", "\n", "\r", "\r\n", "\u0085", "\u2028", "\uFEFF", "é", "\uD83D\uDE00");
        String text =
                random.ints(5000, 0, letters.size()).mapToObj(letters::get).collect(Collectors.joining());
        StreamReader expected = new StreamReader(text);
        StreamReader actual = new WholeTextReader(text);
        while (expected.peek() != 0) {
            int step = 1 + random.nextInt(5);
            assertThat(actual.peek(step)).isEqualTo(expected.peek(step));
            assertThat(actual.prefix(step)).isEqualTo(expected.prefix(step));
            expected.forward(step);
            actual.forward(step);
            assertThat(List.of(actual.getIndex(), actual.getLine(), actual.getColumn()))
                    .isEqualTo(List.of(expected.getIndex(), expected.getLine(), expected.getColumn()));
        }
        assertThat(actual.peek()).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"name: %s", "name: '%s'", "{\"name\": \"%s\"}", "name: |\n  %s", "name: a #%s", "name: &%s a"})
    void oneLongValueTakesMemoryInLineWithItsLength(String form) {
        int length = 1 << 20;
        InputFile file = new InputFile(
                "study.yaml", form.replace("%s", "a".repeat(length)).getBytes(UTF_8));
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThat(NodeParser.parse(file).entries()).containsOnlyKeys("name");
        // The library's reader would allocate 2,000 bytes for each character.
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100L * length);
    }
}
