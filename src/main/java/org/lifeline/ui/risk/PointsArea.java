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
import org.lifeline.format.text.TextDecoding;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Numbers;
import org.lifeline.model.value.ValueType;
import org.lifeline.ui.control.ColumnChooser;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.Document;

/** A table of two columns that is typed or pasted as text, and kept in a setting whenever it is valid. */
final class PointsArea extends VBox {
    private static final int LONGEST_FILE = 1_000_000;
    private static final Duration PAUSE = Duration.millis(700);

    private final Document document;
    private final Setting setting;
    private final PointTable table;
    private final TextArea area = new TextArea();
    private final Label fault;
    private final Label remarks;
    private final ColumnChooser columns = new ColumnChooser(this::readAgain);
    private final List<Problem> decoding = new ArrayList<>();
    private String headerChosenFor = "";
    private List<String> shown = List.of();
    private boolean typed;

    PointsArea(Document document, Setting setting, PointTable table, String prompt) {
        this.document = document;
        this.setting = setting;
        this.table = table;
        fault = Nodes.remark("points-fault-" + setting.name(), "error-text");
        remarks = Nodes.remark("points-remarks-" + setting.name(), "muted");
        setSpacing(4);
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
            decoding.clear();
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
        getChildren().addAll(area, fault, columns, remarks);
    }

    /** As though they had been typed, so that points which are no curve yet can be mended. */
    void enter(List<Point> points) {
        area.setText(lines(points));
        commit();
    }

    /** Shows a file's text, and reads it as though it had been pasted. */
    void load(InputFile file) {
        List<Problem> found = new ArrayList<>();
        try {
            if (file.bytes().length > LONGEST_FILE) {
                throw InputException.pastLimit(file.name(), "The file's size", LONGEST_FILE, "bytes");
            }
            area.setText(TextDecoding.text(file, found).replaceAll("\r\n?", "\n"));
            decoding.addAll(found);
            readAgain();
        } catch (InputException unreadable) {
            fault.setText(unreadable.getMessage());
        }
    }

    private void readAgain() {
        typed = true;
        commit();
    }

    private void fill(List<String> texts) {
        shown = texts;
        area.setText(texts.stream()
                .map(text -> ValueType.Points.parse(text).map(PointsArea::lines).orElse(text))
                .collect(Collectors.joining()));
        fault.setText("");
        remarks.setText("");
        columns.reset();
        typed = false;
    }

    private void commit() {
        if (!typed || document.closedProperty().get()) {
            return;
        }
        typed = false;
        // Another header makes the choices of columns void.
        String header = area.getText().lines().findFirst().orElse("");
        if (!header.equals(headerChosenFor)) {
            columns.reset();
            headerChosenFor = header;
        }
        try {
            List<Problem> problems = new ArrayList<>(decoding);
            shown = area.getText().isBlank()
                    ? List.of()
                    : List.of(ValueType.Points.text(table.read(
                                    InputFile.ofText("the table", tabbed(area.getText())),
                                    document.contents().measure(),
                                    columns.choices(),
                                    problems)
                            .points()));
            fault.setText("");
            remarks.setText(problems.stream().map(Problem::withoutFile).collect(Collectors.joining("\n")));
            document.apply(Edit.ofSetting(setting, shown));
        } catch (InputException faulty) {
            if (faulty instanceof AmbiguousColumnException question) {
                columns.ask(question);
            }
            remarks.setText("");
            fault.setText(faulty.problems().get(0).withoutFile()
                    + (shown.isEmpty() ? "" : " Until then the last valid table counts."));
        }
    }

    /** Typed rows may be parted by spaces or colons. A table that has a separator of its own is left as it is. */
    private static String tabbed(String text) {
        boolean hasHeader = !text.strip().matches("(?s)[-+\u2212.,0-9].*") || text.startsWith(",");
        if (hasHeader && text.lines().findFirst().orElse("").matches(".*[,;\t|].*")) {
            return text;
        }
        return text.lines()
                .map(line -> line.strip().matches("[-+\u2212.,0-9].*")
                        ? line.strip().replaceAll(",? *[ ;:\t]+ *", "\t")
                        : line.contains("\t")
                                ? line
                                : line.strip().replaceAll(line.strip().contains("  ") ? " {2,}" : " +(?![(\\[])", "\t"))
                .collect(Collectors.joining("\n"));
    }

    private static String lines(List<Point> points) {
        return points.stream()
                .map(point -> String.format(
                        Locale.ROOT, "%-8s %s\n", Numbers.rounded(point.x(), 10), Numbers.rounded(point.y(), 7)))
                .collect(Collectors.joining());
    }
}
