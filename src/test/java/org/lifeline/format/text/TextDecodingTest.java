package org.lifeline.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.format.file.InputFile;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;

class TextDecodingTest {
    private final List<Problem> warnings = new ArrayList<>();

    private String text(String hex) throws InputException {
        return TextDecoding.text(new InputFile(Path.of("t.csv"), HexFormat.of().parseHex(hex)), warnings);
    }

    @ParameterizedTest
    @CsvSource({"61c3a9, 0", "efbbbfefbbbf61c3a9, 0", "fffe6100e900, 0", "006100e9, 0", "61e9, 1"})
    void everyEncodingGivesTheSameTextAndOnlyAGuessWarns(String hex, int guesses) throws InputException {
        assertThat(text(hex)).isEqualTo("a\u00e9");
        assertThat(warnings).hasSize(guesses);
    }

    @ParameterizedTest
    @ValueSource(strings = {"efbbbf61e92c", "fffe610031", "fffe00d86100"})
    void aFileThatBeliesItsMarkIsRefused(String hex) {
        assertThatThrownBy(() -> text(hex)).hasMessageContaining("another encoding, or is cut short");
    }

    @Test
    void namesInAnUnknownCodePageStayApart() throws InputException {
        assertThat(text("618d")).isNotEqualTo(text("618f"));
    }
}
