package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.figure.Series;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.testing.Plant;
import org.lifeline.ui.control.Nodes;

/** The gestures of the Curves page, and one pass over its views. Its behaviour is tested in {@code ui.curves}. */
class CurvesTest extends WindowTest {

    @BeforeEach
    void openThePumps() throws IOException {
        open(Plant.waterworks(), "{}");
        clickOn("#curves-page");
        await(() -> !text("#live-samples").isEmpty());
    }

    private String cell(int row, Column column) {
        return document()
                .contents()
                .sheets()
                .table(SheetName.COMP_TYPE_DMG_ALGO)
                .entries()
                .get(row)
                .typed(column);
    }

    private void press(String button) {
        interact(() -> lookup(button).queryAs(ButtonBase.class).fire());
    }

    @Test
    void handlesKeysSlidersAndTypingSetTheValues() {
        List<Series.Datum> curve = series("#damage-chart", "DS2 Complete");
        drag("#handle-1-median").moveBy(30, 0).moveBy(30, 5);
        assertThat(series("#damage-chart", "DS2 Complete").get(96).y())
                .isLessThan(curve.get(96).y() - 0.1);
        drop();
        assertThat(Double.parseDouble(cell(1, Column.MEDIAN))).isBetween(0.7, 0.9);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(cell(1, Column.MEDIAN)).isEqualTo("0.6");
        assertThat(document().historyProperty().get().undoLabel()).isEmpty();
        clickOn("#handle-0-median").type(KeyCode.RIGHT, 2);
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.32");
        drag("#damage-second-slider .thumb").moveBy(5, 0).dropBy(5, 0);
        assertThat(Double.parseDouble(cell(0, Column.BETA))).isGreaterThan(0.45);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(cell(0, Column.BETA)).isEqualTo("0.4");
        clickOn("#damage-second").push(KeyCode.SHORTCUT, KeyCode.A).write("2").type(KeyCode.ENTER);
        assertThat(isShowing("#fix-crossing")).isTrue();

        // A list that has been searched can still be emptied.
        ComboBox<?> overlays = lookup("#compare-with").queryComboBox();
        clickOn(overlays).write("pu");
        interact(overlays::hide);
        interact(document()::close);
        assertThat(overlays.getItems()).isEmpty();
    }

    @Test
    void theTabsAndTheFacilityAreWired() throws IOException {
        ComboBox<String> types = lookup("#curve-type").queryComboBox();
        clickOn(types).write("zz");
        interact(types::hide);
        await(() -> "Pump".equals(types.getValue()));
        interact(types::requestFocus);
        push(KeyCode.SHORTCUT, KeyCode.B);
        await(() -> texts("#live-figures").contains("Before"));
        assertThat(types.isShowing()).isFalse();
        interact(() -> Nodes.copyText("0.2\t100\t10\n0.45\t100\t50\n"));
        press("#paste-observations");
        await(() -> isShowing("#apply-fit"));
        press("#apply-fit");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.45");
        interact(() -> {
            lookup("#judged-intensity-1").queryTextInputControl().setText("0.2");
            lookup("#judged-intensity-2").queryTextInputControl().setText("0.4");
        });
        press("#apply-judgement");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.4");
        chosen = Files.writeString(home.resolve("library.csv"), """
                ID,Demand-Type,Demand-Unit,LS1-Family,LS1-Theta_0,LS1-Theta_1
                motor,Peak Ground Acceleration,g,lognormal,0.2,0.4
                """);
        press("#open-library");
        await(() -> isShowing("#close-library"));
        clickOn("motor");
        press("#apply-library");
        assertThat(cell(0, Column.MEDIAN)).isEqualTo("0.2");
        press("#differences");
        await(() -> isShowing("#data-table"));
    }
}
