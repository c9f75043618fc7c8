package org.lifeline.ui.chart;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.study.export.TableExport;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Nodes;

/** A table of results of any length, which sorts by a click on a header and copies with Ctrl+C. */
public final class ResultTable extends TableView<List<DataTable.Value>> {
    private static final PseudoClass NUMERIC = PseudoClass.getPseudoClass("numeric");

    private DataTable table = new DataTable(List.of(), List.of());

    public ResultTable(String id) {
        setId(id);
        getStyleClass().addAll("data-view", Styles.DENSE);
        getStylesheets().add(Appearance.stylesheet("chart"));
        setPlaceholder(new Label());
        setMinSize(0, 0);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (key.isShortcutDown() && key.getCode() == KeyCode.C) {
                Nodes.copyText(TableExport.forSpreadsheet(table, Locale.getDefault(Locale.Category.FORMAT)));
                key.consume();
            }
        });
    }

    public void show(DataTable shown) {
        if (!shown.headers().equals(table.headers())) {
            getColumns()
                    .setAll(IntStream.range(0, shown.headers().size())
                            .mapToObj(index -> column(shown, index))
                            .toList());
        }
        table = shown;
        getItems().setAll(shown.rows());
    }

    /** Calls back with the place in the table of each row that is selected, however the view is sorted. */
    public void onSelected(IntConsumer handler) {
        getSelectionModel().selectedItemProperty().addListener((changed, before, row) -> {
            if (row != null && table.rows().contains(row)) {
                handler.accept(table.rows().indexOf(row));
            }
        });
    }

    /** For a short table of many columns: no cell is cut short, and the table scrolls sideways if it must. */
    public void fitColumns(Font font) {
        setColumnResizePolicy(UNCONSTRAINED_RESIZE_POLICY);
        Text sample = new Text();
        sample.setFont(font);
        for (int index = 0; index < getColumns().size(); index++) {
            int column = index;
            double widest = Stream.concat(
                            Stream.of(table.headers().get(column).split(" ")),
                            table.rows().stream().map(row -> row.get(column).text()))
                    .mapToDouble(text -> {
                        sample.setText(text);
                        return sample.getLayoutBounds().getWidth();
                    })
                    .max()
                    .orElse(0);
            getColumns().get(column).setPrefWidth(widest + 2.2 * font.getSize());
        }
    }

    /** The places in the table of the rows that are selected. */
    public List<Integer> selectedPlaces() {
        return getSelectionModel().getSelectedItems().stream()
                .map(table.rows()::indexOf)
                .toList();
    }

    private static TableColumn<List<DataTable.Value>, DataTable.Value> column(DataTable table, int index) {
        TableColumn<List<DataTable.Value>, DataTable.Value> column = new TableColumn<>();
        Label header = Nodes.paragraph(table.headers().get(index));
        header.setMinHeight(0);
        header.setTooltip(Nodes.tooltip(header.getText()));
        column.setGraphic(header);
        column.setReorderable(false);
        column.setCellValueFactory(
                row -> new ReadOnlyObjectWrapper<>(row.getValue().get(index)));
        column.setComparator(Comparator.comparingDouble(DataTable.Value::number)
                .thenComparing(DataTable.Value::text, Names.NATURAL_ORDER));
        column.setCellFactory(own -> new ValueCell());
        int letters = table.rows().stream()
                .limit(200)
                .mapToInt(row -> row.get(index).text().length())
                .max()
                .orElse(0);
        column.setPrefWidth(24
                + 7
                        * Math.min(
                                50,
                                Math.max(letters, Math.min(14, header.getText().length()))));
        // A number or a header that is cut short says nothing, and a header has two lines.
        column.setMinWidth(Math.min(
                column.getPrefWidth(), 20 + 7 * Math.max(longerLine(header.getText()), Math.min(letters, 12))));
        if (table.isNumeric(index)) {
            column.getStyleClass().add("numeric");
        }
        return column;
    }

    /** The letters on the longer line of a text that is broken in two as evenly as its spaces allow. */
    private static int longerLine(String text) {
        return IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == ' ')
                .map(at -> Math.max(at, text.length() - at - 1))
                .min()
                .orElse(text.length());
    }

    private static final class ValueCell extends TableCell<List<DataTable.Value>, DataTable.Value> {
        @Override
        protected void updateItem(DataTable.@Nullable Value value, boolean empty) {
            super.updateItem(value, empty);
            setText(value == null ? null : Names.oneLine(value.text()));
            setTooltip(value == null || value.text().length() < 20 ? null : Nodes.tooltip(value.text()));
            pseudoClassStateChanged(NUMERIC, value != null && value.numeric());
        }
    }
}
