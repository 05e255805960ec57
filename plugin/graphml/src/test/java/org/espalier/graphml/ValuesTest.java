package org.espalier.graphml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @Test
    void decimalsOfAnyLengthGiveTheNearestDouble() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            StringBuilder digits = new StringBuilder();
            random.ints(random.nextInt(1, 20), 0, 10).forEach(digits::append);
            digits.insert(random.nextInt(digits.length() + 1), '.');
            String text = (random.nextBoolean() ? "-" : "") + digits;
            assertThat(Double.valueOf(Values.parse(text))).as(text).isEqualTo(Double.valueOf(text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "-.", "1.2.3", "1-2", "--1", "1d", "0x10"})
    void otherTextIsNoNumber(String text) {
        assertThat(Values.parse(text)).isNaN();
    }
}
