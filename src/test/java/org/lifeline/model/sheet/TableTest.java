package org.lifeline.model.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void aRowTakesItsTypeFromOneThatIsNotAskedFor() {
        Table curves = Table.blank(SheetName.COMP_TYPE_DMG_ALGO)
                .appending(List.of(
                        Map.of(Column.CURVE_TYPE, "Pump", Column.MEDIAN, "0.3"),
                        Map.of(),
                        Map.of(Column.MEDIAN, " 0.6 ")));

        Function<RowView, String> shown = row -> row.index() + " " + row.typed(Column.CURVE_TYPE);
        assertThat(curves.entriesAt(index -> index > 0)).map(shown).containsExactly("2 Pump");
        assertThat(curves.entriesWith(Column.MEDIAN, "0.6"::equals)).map(shown).containsExactly("2 Pump");
        assertThat(curves.entriesWith(Column.CURVE_TYPE, "Pump"::equals))
                .map(shown)
                .containsExactly("0 Pump", "2 Pump");
    }
}
