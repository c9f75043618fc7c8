package org.lifeline.model.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void aRowTakesItsTypeFromOneThatIsNotAskedFor() {
        Table curves = Table.blank(SheetName.COMP_TYPE_DMG_ALGO)
                .appending(List.of(
                        Map.of(Column.CURVE_TYPE, "Pump", Column.MEDIAN, "0.3"),
                        Map.of(),
                        Map.of(Column.MEDIAN, "0.6")));

        assertThat(curves.entries(row -> row.index() > 0))
                .map(row -> row.index() + " " + row.typed(Column.CURVE_TYPE))
                .containsExactly("2 Pump");
    }
}
