package org.lifeline.ui.worksheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Nodes;

/** Draws a sheet. The table view only scrolls and recycles cells; selection and editing are ours, to work as a spreadsheet's do. */
final class SheetGrid extends TableView<Integer> {
    private static final double ROW_HEIGHT = 25;
    private static final double CHARACTER_WIDTH = 7.4;
    private static final int ROWS_MEASURED = 200;

    /** The theme would style every cell anew each time that the table itself gained or lost the focus. */
    private final Region focusHolder = new Region();

    private final SheetModel model;
    private final ReadOnlyDoubleProperty zoom;
    private final IntConsumer headerClicked;
    private final Set<GridCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private final List<Label> headerLabels = new ArrayList<>();
    private List<String> shownHeaders = List.of();

    SheetGrid(SheetModel model, ReadOnlyDoubleProperty zoom, IntConsumer headerClicked) {
        this.model = model;
        this.zoom = zoom;
        this.headerClicked = headerClicked;
        getStyleClass().add("sheet");
        setSelectionModel(null);
        setAccessibleText(model.table().name().tabName());
        focusHolder.setAccessibleText(getAccessibleText());
        focusHolder.setManaged(false);
        getChildren().add(focusHolder);
        fixedCellSizeProperty().bind(zoom.map(factor -> Math.rint(ROW_HEIGHT * factor.doubleValue())));
        zoom.addListener((changed, before, after) -> fitColumns(false));
        model.onChange(this::render);
        render();
    }

    @Override
    public void requestFocus() {
        focusHolder.requestFocus();
    }

    /** Sizes the columns to their contents. */
    void fitColumns(boolean growOnly) {
        getColumns()
                .get(0)
                .setPrefWidth(zoom.get()
                        * CHARACTER_WIDTH
                        * (3
                                + Math.max(
                                        2,
                                        Integer.toString(model.table()
                                                        .rowNumber(model.table()
                                                                .rows()
                                                                .size()))
                                                .length())));
        for (int position = 0; position < shownHeaders.size(); position++) {
            int at = position;
            int widest = model.column(position).filter(Column::isNumeric).isPresent() ? 9 : 46;
            int longest = model.table().rows().stream()
                    .limit(ROWS_MEASURED)
                    .mapToInt(row -> row.cell(at).text().length())
                    .max()
                    .orElse(0);
            int choices = model.column(position).stream()
                    .flatMap(column -> column.type().choices().stream())
                    .mapToInt(choice -> choice.length() + 2)
                    .max()
                    .orElse(0);
            double width = zoom.get()
                    * CHARACTER_WIDTH
                    * (3
                            + Math.max(
                                    Math.max(Math.min(widest, longest), choices),
                                    Math.max(4, shownHeaders.get(position).length())));
            TableColumn<Integer, ?> column = getColumns().get(position + 1);
            if (!growOnly || width > column.getWidth()) {
                column.setPrefWidth(width);
            }
        }
    }

    /** Scrolls as little as will bring the cell into view. */
    void reveal(int place, int position) {
        // Styling every cell anew would cost a frame, and only a grid that was never shown needs it.
        if (getSkin() == null) {
            applyCss();
        }
        layout();
        if (lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            flow.scrollTo(place);
            flow.lookupAll(".scroll-bar").stream()
                    .map(ScrollBar.class::cast)
                    .filter(bar -> bar.getOrientation() == Orientation.HORIZONTAL && bar.isVisible())
                    .forEach(bar -> revealColumn(bar, position));
            layout();
        }
    }

    /** JavaFX's own way may jump to the far end. The first column comes with the rows' numbers. */
    private void revealColumn(ScrollBar bar, int position) {
        double[] widths =
                getColumns().stream().mapToDouble(TableColumn::getWidth).toArray();
        double left =
                position == 0 ? 0 : Arrays.stream(widths).limit(position + 1L).sum();
        double right = Arrays.stream(widths).limit(position + 2L).sum();
        double inView = Arrays.stream(widths).sum() - bar.getMax();
        bar.setValue(Math.min(left, Math.max(bar.getValue(), right - inView)));
    }

    int rowsInView() {
        return Math.max(1, (int) (getHeight() / getFixedCellSize()) - 2);
    }

    /** The node that shows a cell, if it is in view. */
    Optional<GridCell> nodeOf(int place, int position) {
        return inView().filter(cell -> cell.getIndex() == place && cell.position() == position)
                .findFirst();
    }

    Optional<GridCell> nodeAt(double sceneX, double sceneY) {
        return inView().filter(cell -> cell.getLayoutBounds().contains(cell.sceneToLocal(sceneX, sceneY)))
                .findFirst();
    }

    private Stream<GridCell> inView() {
        return cells.stream()
                .filter(cell -> cell.isInUse()
                        && cell.getScene() != null
                        && cell.getParent() != null
                        && cell.getParent().isVisible()
                        && getColumns().contains(cell.getTableColumn()));
    }

    private void render() {
        if (!shownHeaders.equals(model.headers())) {
            rebuildColumns();
        }
        int wanted = model.order().size() + 1;
        if (getItems().size() > wanted) {
            getItems().remove(wanted, getItems().size());
        } else if (getItems().size() < wanted) {
            getItems().addAll(IntStream.range(getItems().size(), wanted).boxed().toList());
        }
        for (int position = 0; position < headerLabels.size(); position++) {
            Label label = headerLabels.get(position);
            List<String> styles = position >= model.table().headers().size()
                    ? List.of("label", "absent")
                    : model.column(position).isEmpty() ? List.of("label", "own") : List.of("label");
            if (!label.getStyleClass().equals(styles)) {
                label.getStyleClass().setAll(styles);
            }
            label.setGraphic(
                    model.order().sortedBy() == position
                            ? new FontIcon(model.order().isDescending() ? Feather.ARROW_DOWN : Feather.ARROW_UP)
                            : null);
        }
        List.copyOf(cells).forEach(GridCell::render);
    }

    private void rebuildColumns() {
        shownHeaders = model.headers();
        headerLabels.clear();
        List<TableColumn<Integer, ?>> columns = new ArrayList<>();
        for (int position = GridCell.ROW_NUMBER; position < shownHeaders.size(); position++) {
            int at = position;
            TableColumn<Integer, Void> column = new TableColumn<>();
            column.setSortable(false);
            column.setReorderable(false);
            column.setCellFactory(own -> {
                GridCell cell = new GridCell(model, at);
                cells.add(cell);
                return cell;
            });
            if (position != GridCell.ROW_NUMBER) {
                column.setGraphic(header(position, column));
            }
            columns.add(column);
        }
        getColumns().setAll(columns);
        fitColumns(false);
    }

    private Label header(int position, TableColumn<Integer, Void> column) {
        Label label = new Label(Names.brief(shownHeaders.get(position)));
        label.setContentDisplay(ContentDisplay.RIGHT);
        label.setAlignment(
                model.column(position).filter(Column::isNumeric).isPresent() ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
        label.prefWidthProperty().bind(column.widthProperty().subtract(8));
        label.setTooltip(Nodes.tooltip(CellDescription.help(model.column(position)) + "\nClick to sort."));
        label.setOnMouseClicked(click -> {
            if (click.getButton() == MouseButton.PRIMARY && click.isStillSincePress()) {
                headerClicked.accept(position);
            }
        });
        headerLabels.add(label);
        return label;
    }
}
