package org.lifeline.ui.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javafx.animation.PauseTransition;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.lifeline.curve.Point;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.risk.PointTable;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.shared.Nodes;

/** A table of two columns that is typed or pasted as text, and kept in a setting whenever it is valid. */
final class PointsArea extends VBox {
    private static final Duration PAUSE = Duration.millis(700);

    private final Document document;
    private final Setting setting;
    private final PointTable table;
    private final TextArea area = new TextArea();
    private final Label fault;
    private List<String> shown = List.of();
    private boolean typed;

    PointsArea(Document document, Setting setting, PointTable table, String prompt) {
        this.document = document;
        this.setting = setting;
        this.table = table;
        fault = Nodes.remark("points-fault-" + setting.name(), "error-text");
        area.setId("points-" + setting.name());
        area.setPromptText(prompt);
        area.setAccessibleText(setting.label());
        area.setPrefRowCount(8);
        area.setStyle("-fx-font-family: monospace;");
        area.setPrefWidth(1);
        PauseTransition pause = new PauseTransition(PAUSE);
        pause.setOnFinished(finished -> commit());
        area.textProperty().addListener((changed, before, text) -> {
            typed = true;
            pause.playFromStart();
        });
        area.focusedProperty().addListener((changed, before, focused) -> commit());
        document.addEditor(this::commit);
        document.onLeavingStudy(() -> fill(List.of()));
        document.studyProperty().addListener((changed, before, after) -> {
            if (after.isPresent() && !document.contents().texts(setting).equals(shown)) {
                fill(document.contents().texts(setting));
            }
        });
        getChildren().addAll(area, fault);
    }

    /** As though they had been typed, so that points which are no curve yet can be mended. */
    void enter(List<Point> points) {
        area.setText(lines(points));
        commit();
    }

    private void fill(List<String> texts) {
        shown = texts;
        area.setText(texts.stream()
                .map(text -> ValueType.Points.parse(text).map(PointsArea::lines).orElse(text))
                .collect(Collectors.joining()));
        fault.setText("");
        typed = false;
    }

    private void commit() {
        if (!typed || document.closedProperty().get()) {
            return;
        }
        typed = false;
        try {
            String tabbed = area.getText()
                    .lines()
                    .map(line -> line.strip().matches("[-+\u2212.,0-9].*")
                            ? line.strip().replaceAll(",? *[ ;:\t]+ *", "\t")
                            : line)
                    .collect(Collectors.joining("\n"));
            shown = tabbed.isBlank()
                    ? List.of()
                    : List.of(ValueType.Points.text(
                            table.read(InputFile.ofText("the table", tabbed), new ArrayList<>())));
            fault.setText("");
            document.apply(Edit.ofSetting(setting, shown));
        } catch (InputException faulty) {
            Problem problem = faulty.problems().get(0);
            fault.setText((problem.location().isEmpty() ? "" : Names.capitalised(problem.location()) + ": ")
                    + problem.explanation()
                    + (shown.isEmpty() ? "" : " Until then the last valid table counts."));
        }
    }

    private static String lines(List<Point> points) {
        return points.stream()
                .map(point -> String.format(
                        Locale.ROOT, "%-8s %s\n", Numbers.rounded(point.x(), 10), Numbers.rounded(point.y(), 7)))
                .collect(Collectors.joining());
    }
}
