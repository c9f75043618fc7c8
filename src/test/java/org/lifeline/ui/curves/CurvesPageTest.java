package org.lifeline.ui.curves;

import java.io.IOException;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.lifeline.figure.Figure;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.sheet.Table;
import org.lifeline.testing.ControllerTest;
import org.lifeline.testing.Plant;
import org.lifeline.ui.document.ActiveCurve;

/** The Curves page with no window, open at the waterworks' pumps. */
abstract class CurvesPageTest extends ControllerTest {
    final ObjectProperty<Optional<ActiveCurve>> activeCurve = new SimpleObjectProperty<>(Optional.empty());
    CurvesController controller;
    CurvesModel model;

    @BeforeEach
    void openThePumps() throws IOException, InputException {
        controller = new CurvesController(document, services, activeCurve);
        model = controller.model();
        open(Plant.waterworks(), "{}");
        model.showing.set(true);
    }

    Table curves() {
        return document.contents().sheets().table(SheetName.COMP_TYPE_DMG_ALGO);
    }

    String cell(int row, Column column) {
        return curves().entries().get(row).typed(column);
    }

    ChosenCurve chosen() {
        return model.chosen.get();
    }

    Figure damageChart() {
        return controller.charts.model.drawn.get().orElseThrow().damage();
    }
}
