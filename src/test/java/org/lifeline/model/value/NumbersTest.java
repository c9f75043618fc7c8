package org.lifeline.model.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,30|1.3",
                "0,125|0.125",
                "1,234.5|1234.5",
                "1.234,5|1234.5",
                "1,234,567|1234567",
                "1 234,5|1234.5",
                "2.5%|0.025",
                "7 %|0.07",
                "1,5E-3|0.0015",
                ".5|0.5",
                "\u22124|-4",
                "\u00a03\u00a0|3"
            })
    void readsNumbersAsPeopleTypeThem(String text, double expected) {
        assertThat(Numbers.parse(text)).hasValue(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,250", "NaN", "Infinity", "1e999", "1d", "0x10", "0.3 g", "1.2.3", "", "-"})
    void refusesWhatIsNotClearlyANumber(String text) {
        assertThat(Numbers.parse(text)).isEmpty();
    }

    @Property(seed = "2", tries = 300)
    void shortDecimalsAreRoundedAsJavaRoundsThem(@ForAll long seed) {
        Random random = new Random(seed);
        String digits = Long.toString(random.nextLong() >>> (1 + random.nextInt(63)));
        String text = new StringBuilder(digits)
                .insert(random.nextInt(digits.length() + 1), '.')
                .toString();
        assertThat(Numbers.parse(text)).hasValue(Double.parseDouble(text));
    }

    @Property(seed = "1", tries = 300)
    void whatItWritesReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
        if (Double.isFinite(value)) {
            assertThat(Numbers.parse(Numbers.exact(value))).hasValue(value + 0.0);
        }
    }
}
