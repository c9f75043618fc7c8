package org.lifeline.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lifeline.model.edit.UndoHistory;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import org.lifeline.testing.Plant;
import org.lifeline.ui.control.Nodes;

/** The keys, the mouse and the focus on the Worksheets page. What its actions do is tested on its controller. */
class WorksheetsTest extends EditingTest {
    private static final SheetName COMPONENTS = SheetName.COMPONENT_LIST;
    private static final SheetName LINKS = SheetName.COMPONENT_CONNECTIONS;

    @BeforeEach
    void openWaterworks() throws IOException {
        open(Plant.waterworks(), "{}");
    }

    @Test
    void anEditIsKeptWhenTheFocusLeavesByMouseArrowPageSaveOrRun() throws Exception {
        clickOn(cell(COMPONENTS, 0, 5));
        keys("a");
        clickOn(cell(COMPONENTS, 1, 5));
        keys("b");
        keys(KeyCode.RIGHT, KeyCode.LEFT, KeyCode.DOWN);
        keys("c");
        clickOn("#filter");
        clickOn(cell(COMPONENTS, 3, 5));
        keys("d");
        clickOn("#scenario-page").clickOn("#worksheets-page");
        clickOn(cell(COMPONENTS, 4, 5));
        keys("e");
        save();
        assertThat(Study.open(Project.locate(chosen, Optional.empty()))
                        .sheets()
                        .table(COMPONENTS)
                        .entries())
                .extracting(row -> row.typed(Column.NODE_CLUSTER))
                .containsExactly("a", "b", "c", "d", "e", "out");
        clickOn(cell(COMPONENTS, 4, 3));
        keys("0,4");
        assertThat(run().facility().components().get(3).costFraction()).isEqualTo(0.4);
    }

    @Test
    void theSheetScrollsSidewaysOnlyAsFarAsTheActiveCellNeeds() {
        clickOn(cell(COMPONENTS, 0, 0));
        ScrollBar bar = lookup("#component_list .sheet .scroll-bar").queryAllAs(ScrollBar.class).stream()
                .filter(own -> own.getOrientation() == Orientation.HORIZONTAL)
                .findFirst()
                .orElseThrow();
        int position = 0;
        while (bar.getValue() == 0 && position < 20) {
            keys(KeyCode.RIGHT);
            position++;
        }

        Node active = cell(COMPONENTS, 0, position);
        assertThat(active.localToScene(active.getLayoutBounds()).getMaxX())
                .isCloseTo(bar.localToScene(bar.getLayoutBounds()).getMaxX(), within(5.0));
        keys(KeyCode.HOME);
        assertThat(bar.getValue()).isZero();
    }

    @Test
    void keysWorkAsInASpreadsheet() {
        // Undo belongs to the text while it is typed, and afterwards to the document.
        clickOn(cell(COMPONENTS, 0, 5));
        keys("f\n");
        keys(KeyCode.F2);
        keys("w");
        shortcut(KeyCode.Z);
        assertThat(lookup("#component_list .cell-editor")
                        .queryTextInputControl()
                        .getText())
                .isEqualTo("hall");
        shortcut(KeyCode.Z);
        assertThat(values(Column.NODE_CLUSTER)).startsWith("f", "hall");
        shortcut(KeyCode.Z);
        assertThat(values(Column.NODE_CLUSTER)).startsWith("in", "hall");

        // A fixed value completes by itself, and an id only when it is picked.
        keys(KeyCode.LEFT);
        keys("j\n");
        push(KeyCode.ALT, KeyCode.DOWN);
        assertThat(lookup("#component_list .completions").queryListView().getItems())
                .containsExactly("supply", "transshipment", "junction", "dependency", "sink");
        keys(KeyCode.DOWN, KeyCode.ENTER);
        assertThat(values(Column.NODE_TYPE)).startsWith("supply", "junction", "supply");
        showSheet(LINKS);
        keys("p\np");
        keys(KeyCode.DOWN, KeyCode.DOWN, KeyCode.ENTER);
        assertThat(values(Column.ORIGIN)).startsWith("p", "pump_2");

        // Enter returns to where the Tabs began, and Escape drops the edit.
        push(KeyCode.SHORTCUT, KeyCode.DOWN);
        keys(KeyCode.DOWN);
        keys("x\ty\t1,3\nz\tq");
        keys(KeyCode.ESCAPE);
        assertThat(values(Column.ORIGIN)).endsWith("tank", "x", "z");
        assertThat(values(Column.DESTINATION)).endsWith("y", "");
        assertThat(values(Column.LINK_CAPACITY)).endsWith("1.3", "");
    }

    @Test
    void theClipboardWorksAndRecycledCellsShowAndEditTheirOwnRow() {
        showSheet(LINKS);
        drag(cell(LINKS, 1, 0)).dropTo(cell(LINKS, 2, 1));
        shortcut(KeyCode.X);
        interact(() -> assertThat(Nodes.pastedText()).isEqualTo("well\tpump_2\npump_1\ttank\n"));
        keys(KeyCode.UP);
        paste(IntStream.range(0, 200)
                .mapToObj(row -> "n" + row + "\tm" + row + "\n")
                .collect(Collectors.joining()));
        assertThat(lookup("#undo").queryButton().getAccessibleText()).isEqualTo("Undo: Paste");
        keys(KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);
        assertCellsMatchTheirRowNumbers();
        clickOn("origin").clickOn("origin");
        assertThat(cell(LINKS, 0, 0).getText()).isEqualTo("n199");
        assertCellsMatchTheirRowNumbers();
        clickOn(cell(LINKS, 1, 1));
        keys("t");
        moveTo(cell(LINKS, 5, 0)).scroll(5, VerticalDirection.DOWN);
        assertCellsMatchTheirRowNumbers();
        assertThat(values(Column.DESTINATION)).endsWith("m197", "t", "m199");
        clickOn("#filter");
        keys("n12");
        assertThat(text("#row-count")).isEqualTo("11 of 200 rows");
        assertCellsMatchTheirRowNumbers();
    }

    private void assertCellsMatchTheirRowNumbers() {
        Map<Integer, String> numbers = cells(LINKS, -1).stream()
                .collect(Collectors.toMap(TableCell::getIndex, TableCell::getText, (first, second) -> first));
        assertThat(cells(LINKS, 0))
                .hasSizeGreaterThan(5)
                .filteredOn(cell -> !cell.getText().equals("New row"))
                .allSatisfy(cell -> assertThat(cell.getText())
                        .isEqualTo("n" + (Integer.parseInt(numbers.get(cell.getIndex())) - 2)));
    }

    @Test
    void theProblemsTheCellBarAndTheInspectorFollowWhatIsTyped() {
        showSheet(LINKS);
        clickOn(cell(LINKS, 5, 1));
        keys(KeyCode.F2);
        keys("s\n");
        awaitChecks();
        assertThat(cell(LINKS, 5, 1).getPseudoClassStates()).contains(PseudoClass.getPseudoClass("error"));
        clickOn("#scenario-page").clickOn("#problems-line");
        await(() -> isShowing("#problems .fix"));
        clickOn("#problems .strong");
        assertThat(text("#cell-place")).isEqualTo("Row 7 (tank), destination");
        clickOn("Use town");
        awaitChecks();
        assertThat(isShowing("#problem-tally")).isFalse();
        clickOn("#undo");
        assertThat(values(Column.DESTINATION)).endsWith("towns");

        showSheet(SheetName.COMP_TYPE_DMG_ALGO);
        clickOn(cell(SheetName.COMP_TYPE_DMG_ALGO, 0, 5));
        keys(".15");
        await(() -> series("#type-chart", "DS1 Slight").get(24).y() > 0.499);
        keys(KeyCode.ESCAPE);
        await(() -> series("#type-chart", "DS1 Slight").get(24).y() < 0.05);

        // A cell that is opened and left as it was is not entered again, which would replace a formula by its value.
        UndoHistory before = document().historyProperty().get();
        keys(KeyCode.F2, KeyCode.ENTER);
        assertThat(document().historyProperty().get()).isSameAs(before);
    }
}
