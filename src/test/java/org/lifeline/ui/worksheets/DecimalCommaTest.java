package org.lifeline.ui.worksheets;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.api.util.DefaultLocale;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Plant;

@Isolated("It changes the default locale")
class DecimalCommaTest extends ControllerTest {
    @Test
    @DefaultLocale("de-DE")
    void aBlockIsCutWithTheLocalesDecimalMark() throws Exception {
        WorksheetsController page = new WorksheetsController(document, services);
        page.model().visible.set(true);
        open(Plant.waterworks(), "{}");
        page.show(SheetName.COMPONENT_CONNECTIONS);
        page.current().select(new CellSelection(1, 1, 2, 2));
        assertThat(page.current().cut()).isEqualTo("pump_2\t1\ntank\t0,6\n");
    }
}
