package org.ballast.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SavedFormsTest {
    static List<ReaderSample> samples() {
        return ReaderSample.ALL;
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aReaderGivesTheSameFiguresHoweverItsTableIsSaved(ReaderSample sample) {
        String expected = sample.figures(sample.table().getBytes(UTF_8));
        assertSoftly(softly -> {
            for (SavedForm form : SavedForm.values()) {
                softly.assertThat(figuresOrFault(sample, form)).as(form.name()).isEqualTo(expected);
            }
        });
    }

    private static String figuresOrFault(ReaderSample sample, SavedForm form) {
        try {
            return sample.figures(form.save(sample.table()));
        } catch (InvalidInputException e) {
            return e.getMessage();
        }
    }
}
