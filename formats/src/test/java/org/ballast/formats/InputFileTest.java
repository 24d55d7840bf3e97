package org.ballast.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class InputFileTest {
    @Test
    void aMarkIsDroppedEvenIfTheRestIsNotUtf8() {
        byte[] bytes = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, '<', (byte) 0xE9, '>'};
        assertThat(new InputFile("t.xml", bytes).text()).isEqualTo("<é>");
    }
}
