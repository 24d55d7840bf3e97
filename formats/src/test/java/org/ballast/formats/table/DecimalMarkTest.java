package org.ballast.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalMarkTest {
    @Test
    void digitsOfAnyLengthAreRoundedAsJavaRoundsThem() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            StringBuilder digits = new StringBuilder();
            random.ints(1 + random.nextInt(24), 0, 10).forEach(digits::append);
            if (random.nextInt(5) > 0) {
                digits.insert(random.nextInt(digits.length() + 1), '.');
            }
            String cell = (random.nextBoolean() ? "-" : "") + digits;
            double expected = Double.parseDouble(cell);
            assertThat(DecimalMark.POINT.parse(cell)).as(cell).isEqualTo(expected);
            assertThat(DecimalMark.COMMA.parse(cell.replace('.', ','))).as(cell).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "-.", "1.2.3", "1-2", "--1", "1,5", "1x"})
    void otherTextIsNoSimpleNumber(String cell) {
        assertThat(DecimalMark.POINT.parseSimple(cell.toCharArray(), 0, cell.length()))
                .isNaN();
    }
}
