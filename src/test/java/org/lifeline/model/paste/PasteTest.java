package org.lifeline.model.paste;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lifeline.model.config.Config;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetCell;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.testing.Plant;

class PasteTest {
    private static final DocumentContents START = new DocumentContents(Plant.waterworks(), Config.EMPTY);

    /** Pastes at the top of a column. Cells are parted by a bar, and rows by a semicolon. */
    private static Table paste(String text, Column at, Locale locale) throws InputException {
        Paste.Target target = new Paste.Target(
                at.sheet(), row -> row, START.sheets().table(at.sheet()).position(at), 1, 1);
        return paste(text, target, locale);
    }

    private static Table paste(String text, Paste.Target target, Locale locale) throws InputException {
        List<List<String>> block = text.replace(';', '\n')
                .lines()
                .map(line -> List.of(line.split("\\|", -1)))
                .toList();
        return Paste.of(START, block, target, locale)
                .edit()
                .change()
                .apply(START)
                .sheets()
                .table(target.sheet());
    }

    private static List<String> values(Table table, Column column) {
        return table.entries().stream().map(row -> row.typed(column)).toList();
    }

    @Test
    void aPasteWithHeadersGoesUnderThemAndLosesNoColumn() throws Exception {
        Table pasted = paste(
                "Destination|Owner|origin;b|City|a",
                new Paste.Target(SheetName.COMPONENT_CONNECTIONS, row -> 6 + row, 2, 1, 1),
                Locale.ROOT);
        assertThat(pasted.headers()).endsWith("weight", "rating", "Owner");
        assertThat(pasted.rows().get(6).cells())
                .extracting(SheetCell::text)
                .containsExactly("a", "b", "", "", "", "City");
    }

    @Test
    void oneValueFillsTheSelection() throws Exception {
        Table pasted =
                paste("0,5", new Paste.Target(SheetName.COMPONENT_CONNECTIONS, row -> 2 * row, 2, 3, 1), Locale.ROOT);
        assertThat(values(pasted, Column.LINK_CAPACITY)).containsExactly("0.5", "1", "0.5", "0.6", "0.5", "1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "median;0.35;0.65",
                "Median (g);0.35;0.65",
                "lab|year|tests|median;A|2019|12|0.35;B|2020|7|0.65",
                "Table 3|;|;median|lab;0.35|A;0.65|B"
            })
    void aHeaderIsFollowedWhereverTheBlockLands(String block) throws Exception {
        Table pasted = paste(block, Column.BETA, Locale.ROOT);
        assertThat(values(pasted, Column.MEDIAN)).containsExactly("0.35", "0.65", "0.5", "0.9", "0.7");
        assertThat(values(pasted, Column.BETA)).containsExactly("0.4", "0.4", "0.5", "0.5", "0.3");
    }

    @Test
    void aColumnOfPercentagesBecomesFractions() throws Exception {
        assertThat(values(paste("damage ratio (%);1;80%", Column.MEDIAN, Locale.ROOT), Column.DAMAGE_RATIO))
                .startsWith("0.01", "0.8");
    }

    @Test
    void rowsInAnotherOrderGoToTheirOwnIds() throws Exception {
        Table pasted = paste("component_id|cost_fraction;pump_1|0.3;well|0.1", Column.COMPONENT_ID, Locale.ROOT);
        assertThat(values(pasted, Column.COMPONENT_ID)).startsWith("well", "pump_1");
        assertThat(values(pasted, Column.COST_FRACTION)).startsWith("0.1", "0.3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "1,250;0,5!en!1.25",
                "1,250;0.5!de!1,250",
                "1,250;2!de!1.25",
                "1.250;0.5!de!1.25",
                "1.250;2!en!1.25"
            })
    void theBlocksOwnNumbersTellItsDecimalMark(String block, String language, String first) throws Exception {
        assertThat(values(paste(block, Column.MEDIAN, Locale.forLanguageTag(language)), Column.MEDIAN))
                .startsWith(first);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "Dispersion|Capacity;0.4|0.5!\"Dispersion\" is no column",
                "median|ds_scale;0.4|0.5!both mean median",
                "median (cm/s2);300!median is in g",
                "recovery_param1 [hours];48!is in days",
                "1.250;0,5!may mean 1250 or 1,250"
            })
    void whatCouldBeMeantInTwoWaysIsRefused(String block, String reason) {
        assertThatThrownBy(() -> paste(block, Column.MEDIAN, Locale.ROOT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
