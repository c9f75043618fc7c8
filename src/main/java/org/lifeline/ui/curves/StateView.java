package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.lifeline.curve.CurveFunction;
import org.lifeline.curve.Interval;
import org.lifeline.figure.FigureTheme;
import org.lifeline.model.calibration.CurveCellValue;
import org.lifeline.model.calibration.CurveParameter;
import org.lifeline.model.calibration.DamageCurveParameters;
import org.lifeline.model.calibration.RecoveryCurveParameters;
import org.lifeline.model.calibration.TypeEdits;
import org.lifeline.model.check.TypeDraft;
import org.lifeline.model.edit.CellEdits;
import org.lifeline.model.sheet.Column;
import org.lifeline.model.sheet.RowGroups;
import org.lifeline.model.sheet.RowView;
import org.lifeline.model.value.AnalysisKind;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.document.DocumentField;
import org.lifeline.ui.service.Messages;

/** The chosen type's states, and every value of the chosen one. */
final class StateView extends VBox {
    private final TypeController calibration;
    private final Messages messages;
    private final FlowPane states = Nodes.styled(new FlowPane(), "states");
    private final ComboBox<String> pieces = Nodes.named(new ComboBox<>(), "piece");
    private final ComboBox<CurveFunction> damage = Nodes.choice("damage-function", CurveFunction::label);
    private final ComboBox<CurveFunction> recovery = Nodes.choice("recovery-function", CurveFunction::label);
    private final ComboBox<String> beyond = Nodes.choice("beyond-limits", name -> name);
    private final List<ParameterSlider> parameters = new ArrayList<>();
    private final Map<Column, DocumentField> cells = new EnumMap<>(Column.class);
    private final Label definition = Nodes.named(Nodes.paragraph(""), "definition");
    private final Label source = Nodes.named(Nodes.paragraph(""), "source");
    private final VBox values = new VBox();
    private boolean filling;

    StateView(TypeController calibration, Messages messages) {
        this.calibration = calibration;
        this.messages = messages;
        Stream.of("damage-first", "damage-second", "recovery-mean", "recovery-late")
                .forEach(id -> parameters.add(new ParameterSlider(id, calibration, messages)));
        damage.getItems().setAll(CurveFunction.values());
        recovery.getItems()
                .setAll(Arrays.stream(CurveFunction.values())
                        .filter(CurveFunction::canDescribeRecovery)
                        .toList());
        onChosen(
                damage,
                function -> calibration.apply(CurveCellValue.edit(
                        "Change the function",
                        DamageCurveParameters.changeFunction(
                                state(), calibration.row().orElseThrow(), function))));
        onChosen(
                recovery,
                function -> calibration.apply(CurveCellValue.edit(
                        "Change the recovery function", RecoveryCurveParameters.changeFunction(state(), function))));
        beyond.getItems().setAll(Column.BEYOND_LIMITS.type().choices());
        beyond.setTooltip(Nodes.tooltip(Column.BEYOND_LIMITS.header() + ": " + Column.BEYOND_LIMITS.help()));
        onChosen(beyond, rule -> enter(Column.BEYOND_LIMITS, rule));
        onChosen(
                pieces,
                piece -> calibration.choose(
                        calibration.stateIndex(), pieces.getItems().indexOf(piece)));
        values.getChildren()
                .addAll(
                        Nodes.wide("Piece", pieces),
                        Nodes.wide("Function", damage),
                        parameters.get(0),
                        parameters.get(1),
                        cell("Median", Column.MEDIAN),
                        cell("Beta", Column.BETA),
                        cell("Points", Column.POINTS),
                        cell("Location", Column.LOCATION),
                        cell("Minimum", Column.MINIMUM),
                        cell("Holds from", Column.LOWER_LIMIT),
                        cell("up to", Column.UPPER_LIMIT),
                        Nodes.wide("Beyond limits", beyond),
                        cell("Damage ratio", Column.DAMAGE_RATIO),
                        cell("Functionality", Column.FUNCTIONALITY),
                        Nodes.wide("Recovery", recovery),
                        parameters.get(2),
                        parameters.get(3),
                        cell("Parameter 1", Column.RECOVERY_PARAM1),
                        cell("Parameter 2", Column.RECOVERY_PARAM2),
                        prose("DEFINITION", this::define),
                        definition,
                        prose("SOURCE", this::cite),
                        source);
        Stream.of(this, values).forEach(box -> box.getStyleClass().add("form"));
        values.setStyle("-fx-padding: 0;");
        getChildren().addAll(states, values);
    }

    void show(Interval intensities, Interval times, FigureTheme theme) {
        filling = true;
        showStates(theme);
        values.setVisible(calibration.state().isPresent());
        calibration.row().ifPresent(row -> {
            List<CurveParameter> ofDamage = state().fragility().isPresent() ? DamageCurveParameters.of(row) : List.of();
            List<CurveParameter> ofRecovery = RecoveryCurveParameters.of(state());
            for (int index = 0; index < 2; index++) {
                parameters.get(index).show(ofDamage.stream().skip(index).findFirst(), intensities);
                parameters.get(2 + index).show(ofRecovery.stream().skip(index).findFirst(), times);
            }
            damage.setValue(row.choice(Column.DAMAGE_FUNCTION)
                    .flatMap(CurveFunction::named)
                    .orElse(null));
            recovery.setValue(rowOf(Column.RECOVERY_FUNCTION)
                    .choice(Column.RECOVERY_FUNCTION)
                    .flatMap(CurveFunction::named)
                    .orElse(null));
            beyond.setValue(
                    rowOf(Column.BEYOND_LIMITS).choice(Column.BEYOND_LIMITS).orElse(null));
            List<String> names = IntStream.range(0, state().curveRows().size())
                    .mapToObj(
                            piece -> (piece + 1) + " of " + state().curveRows().size())
                    .toList();
            if (!names.equals(pieces.getItems())) {
                pieces.getItems().setAll(names);
            }
            pieces.setValue(names.get(calibration.pieceIndex()));
            pieces.getParent().setVisible(names.size() > 1);
            cells.forEach((column, field) -> fill(column, field, row));
            if (!calibration.isDragging()) {
                describe(
                        definition,
                        typedDefinition().isEmpty()
                                ? TypeEdits.strayDefinitions(
                                        calibration.document.contents().sheets(), calibration.draft())
                                : typedDefinition());
                describe(
                        source,
                        rowOf(Column.DATA_SOURCE).text(Column.DATA_SOURCE).orElse(""));
            }
        });
        filling = false;
    }

    /** A cell that a parameter stands for is shown only while its curve is invalid, and so has no parameters. */
    private void fill(Column column, DocumentField field, RowView row) {
        boolean points = damage.getValue() != null && damage.getValue().hasPoints();
        boolean faulty = calibration.draft().problems().stream()
                .anyMatch(problem -> problem.isError()
                        && rowOf(column).header(column).equals(problem.column())
                        && problem.inRows(Set.of(rowOf(column).number())).isPresent());
        field.getParent()
                .setVisible(faulty
                        || switch (column) {
                            case MEDIAN, BETA -> state().fragility().isEmpty() && !points;
                            case POINTS -> points;
                            case LOCATION ->
                                damage.getValue() == CurveFunction.LOGNORMAL
                                        || damage.getValue() == CurveFunction.WEIBULL
                                        || (state().fragility().isEmpty() && !points);
                            case LOWER_LIMIT, UPPER_LIMIT ->
                                RowGroups.isPiece(row)
                                        || TypeDraft.isLimited(row)
                                        || row.text(column).isPresent();
                            case RECOVERY_PARAM1, RECOVERY_PARAM2 ->
                                state().recovery().isEmpty() && recovery.getValue() != null;
                            default -> true;
                        });
        field.show(rowOf(column).text(column).orElse(""));
        field.pseudoClassStateChanged(Styles.STATE_DANGER, faulty);
    }

    private void showStates(FigureTheme theme) {
        List<TypeDraft.State> all = calibration.draft().states();
        while (states.getChildren().size() < all.size()) {
            int index = states.getChildren().size();
            ToggleButton button = Nodes.named(new ToggleButton("", new Circle(4)), "state-" + index);
            button.setMnemonicParsing(false);
            button.setOnAction(event -> {
                button.setSelected(true);
                calibration.choose(index, 0);
            });
            states.getChildren().add(button);
        }
        states.getChildren().remove(all.size(), states.getChildren().size());
        for (int index = 0; index < all.size(); index++) {
            ToggleButton button = (ToggleButton) states.getChildren().get(index);
            button.setText(Names.brief(all.get(index).name()));
            button.setSelected(index == calibration.stateIndex());
            ((Circle) button.getGraphic()).setFill(ImageConverter.colour(theme.stateColour(index, all.size())));
        }
    }

    private TypeDraft.State state() {
        return calibration.state().orElseThrow();
    }

    /** Of the state's rows, the one whose cell in this column counts. */
    private RowView rowOf(Column column) {
        if (column.need() == AnalysisKind.RESTORATION) {
            return RowGroups.recoveryRow(state().rows());
        }
        RowView own = calibration.row().orElseThrow();
        return isOfState(column)
                        || (column == Column.DATA_SOURCE && own.text(column).isEmpty())
                ? RowGroups.firstWith(column, state().rows())
                : own;
    }

    private static boolean isOfState(Column column) {
        return column == Column.DAMAGE_RATIO || column == Column.FUNCTIONALITY;
    }

    private void enter(Column column, String typed) {
        String text = CellEdits.normalise(typed, Optional.of(column), Locale.getDefault(Locale.Category.FORMAT));
        List<RowView> rows = (isOfState(column) || column == Column.BEYOND_LIMITS) && RowGroups.isPiece(rowOf(column))
                ? state().rows()
                : List.of(rowOf(column));
        calibration.apply(CurveCellValue.edit(
                "Edit " + column.header(),
                rows.stream()
                        .map(row -> new CurveCellValue(row.index(), column, text))
                        .toList()));
    }

    private String typedDefinition() {
        return TypeEdits.definitionOf(
                        calibration.document.contents().sheets(),
                        calibration.draft().name(),
                        state().name())
                .flatMap(row -> row.text(Column.DEFINITION))
                .orElse("");
    }

    private void define() {
        messages.askText(
                "What does " + Names.quote(state().name()) + " look like?",
                typedDefinition(),
                text -> calibration.apply(TypeEdits.define(calibration.draft().name(), state().name(), text)));
    }

    private void cite() {
        messages.askText(
                "Where does this curve come from?",
                rowOf(Column.DATA_SOURCE).text(Column.DATA_SOURCE).orElse(""),
                text -> enter(Column.DATA_SOURCE, text));
    }

    private static void describe(Label label, String text) {
        label.setText(text.isEmpty() ? "None is given." : text);
        label.getStyleClass().setAll("label", text.isEmpty() ? "muted" : "prose");
    }

    private <T> void onChosen(ComboBox<T> box, Consumer<T> handler) {
        box.valueProperty().addListener((changed, before, value) -> {
            if (!filling && value != null) {
                handler.accept(value);
            }
        });
    }

    private Node cell(String label, Column column) {
        DocumentField field = Nodes.named(
                new DocumentField(calibration.document, text -> enter(column, text)), "curve-" + column.header());
        field.setPromptText(column.defaultValue().orElse(""));
        field.setTooltip(Nodes.tooltip(column.header() + ": " + column.help()));
        cells.put(column, field);
        return Nodes.wide(label, field);
    }

    private static Node prose(String title, Runnable edit) {
        String name = title.toLowerCase(Locale.ROOT);
        return Nodes.styled(
                new HBox(
                        Nodes.label(title, "section-title"),
                        Nodes.spacer(),
                        Nodes.styled(
                                new Action("edit-" + name, "Edit the " + name, edit).formButton("Edit"),
                                Styles.FLAT,
                                Styles.SMALL)),
                "heading");
    }
}
