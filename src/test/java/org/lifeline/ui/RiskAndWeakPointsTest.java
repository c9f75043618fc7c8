package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.lifeline.model.config.Setting;
import org.lifeline.model.sheet.Column;
import org.lifeline.study.project.SampleProject;
import org.lifeline.testing.Plant;
import org.lifeline.ui.topology.DiagramCanvas;

class RiskAndWeakPointsTest extends EditingTest {
    private double annualLoss() {
        Matcher loss = Pattern.compile("annual loss is ([0-9.e-]+)%").matcher(text("#annual-loss"));
        return loss.find() ? Double.parseDouble(loss.group(1)) : Double.NaN;
    }

    @Test
    void theFloodSampleRunsToAnAnnualLossThatAHigherLeveeLowers() {
        clickOn("#sample-" + SampleProject.MARSH_PUMPING_STATION.ordinal());
        await(() -> document().job().isPresent());
        clickOn("#risk-page");
        await(() -> annualLoss() > 0);
        double before = annualLoss();
        shortcut(KeyCode.B);
        await(() -> text("#annual-loss").contains("baseline's"));
        clickOn("#levee-tab").clickOn("#points-LEVEE_POINTS");
        shortcut(KeyCode.A);
        paste("3\t5\n6\t0\n");
        clickOn("#apply-levee");
        assertThat(values(Column.POINTS)).contains("3:5; 6:0");
        await(() -> texts("#levee-result").contains("Reliability index"));
        clickOn("#facility-tab");
        await(() -> text("#annual-loss").contains("avoid"));
        assertThat(annualLoss()).isLessThan(before);
    }

    @Test
    void aTypedHazardIsKeptAndNeedsNoWiderSweep() throws IOException {
        open(Plant.waterworks(), "{}");
        clickOn("#risk-page").clickOn("#points-RISK_RETURN_PERIODS");
        paste("100 0.1\n10000 2");
        await(() -> annualLoss() > 0);
        assertThat(document().contents().texts(Setting.RISK_RETURN_PERIODS)).containsExactly("100:0.1; 10000:2");

        shortcut(KeyCode.A);
        paste("Event\tReturn period\tPGA rock (%g)\tPGA soil (%g)\n1\t100\t10\t20\n2\t1000\t30\t50\n");
        await(() -> isShowing("#column-intensity"));
        clickOn("#column-intensity").clickOn("\"PGA soil (%g)\"");
        await(() -> text("#points-remarks-RISK_RETURN_PERIODS").contains("Converted from %g"));
        assertThat(document().contents().texts(Setting.RISK_RETURN_PERIODS)).containsExactly("100:0.2; 1000:0.5");
    }

    @Test
    void aCutSetLightsUpOnTheDiagram() throws IOException {
        open(Plant.waterworks(), "{\"TOP_EVENT_BELOW\": 0.5}");
        clickOn("#weak-points-page");
        Predicate<Node> pair = node -> node instanceof TableCell<?, ?> cell && "board + pump_2".equals(cell.getText());
        await(() -> text("#cut-set-statement").contains("1 of order 1, 2 of order 2")
                && lookup(pair).tryQuery().isPresent());
        clickOn(pair);
        assertThat(lookup("#cut-set-diagram")
                        .queryAs(DiagramCanvas.class)
                        .highlights()
                        .selected())
                .containsExactly("board", "pump_2");
        assertThat(document().selectionProperty().get().components()).containsExactly("board", "pump_2");
        clickOn("#rare-events-tab");
        await(() -> texts("#rare-result").contains("Gain over plain sampling"));
    }

    @Test
    void aLimitStatesSweepBecomesTheLeveesPoints() throws IOException {
        open(Plant.waterworks(), "{}");
        chosen = Files.writeString(home.resolve("v.dat"), "GS 1\n-20 0 20\n1 1 1\n$$");
        clickOn("#weak-points-page")
                .clickOn("#rare-events-tab")
                .clickOn("#rare-kind")
                .type(KeyCode.DOWN, KeyCode.ENTER)
                .clickOn("#load-vector");
        await(() -> text("#state-vector").contains("v.dat"));
        clickOn("#rare-expression")
                .write("y1 + h > 4")
                .clickOn("#rare-loads")
                .write("0:1:1")
                .clickOn("#estimate");
        await(() -> isShowing("#use-sweep"));
        clickOn("#use-sweep");
        await(() -> document().job().orElseThrow().scenario().leveePoints().size() == 2);
        assertThat(document()
                        .job()
                        .orElseThrow()
                        .scenario()
                        .leveePoints()
                        .get(1)
                        .y())
                .isCloseTo(3, within(0.03));
        assertThat(isShowing("#levee-beta-chart")).isTrue();
    }
}
