package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.lifeline.figure.chart.TypeFigures;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.library.CurveLibraryReader;
import org.lifeline.model.IntensityMeasure;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;
import org.lifeline.ui.chart.TableDialog;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** A library of curves, to search, to lay over the type's own, and to import from. */
final class LibraryView extends VBox {
    final Action open;

    private final TypeController calibration;
    private final TypeChartsView charts;
    private final OfferView applyPanel;
    private final TextField search = Nodes.named(new TextField(), "library-search");
    private final ListView<CurveLibrary.Type> list =
            Nodes.styled(Nodes.named(new ListView<>(), "library-list"), Styles.DENSE);
    private final Label summary = Nodes.remark("library-summary", "muted");
    private final Label details = Nodes.remark("library-details", "muted");
    private final Hyperlink incomplete = Nodes.named(new Hyperlink(), "library-incomplete");
    private final ObjectProperty<Optional<CurveLibrary>> library = new SimpleObjectProperty<>(Optional.empty());

    LibraryView(
            TypeController calibration,
            Services services,
            TypeChartsView charts,
            CurveActions actions,
            Consumer<Node> reveal) {
        this.calibration = calibration;
        this.charts = charts;
        applyPanel = new OfferView(
                "library",
                calibration,
                services.messages(),
                new Action("import-type", "Add these curves as a new type", () -> importAsNew(actions))
                        .formButton("As new type\u2026"));
        open = new Action(
                "open-library",
                "Open Curve Library\u2026",
                () -> services.load(
                        "Open a curve library",
                        List.of("csv", "xml"),
                        file -> CurveLibraryReader.read(InputFile.read(file)),
                        read -> {
                            reveal.accept(this);
                            search.clear();
                            library.set(Optional.of(read));
                        }));
        search.setPromptText("Search");
        search.setPrefWidth(1);
        list.setStyle("-fx-min-height: 7em; -fx-pref-height: 7em;");
        list.setPlaceholder(Nodes.label("Nothing matches", "muted"));
        list.setCellFactory(own -> new TypeCell());
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((changed, before, type) -> show(Optional.ofNullable(type)));
        incomplete.setOnAction(event -> {
            DataTable.Builder table = DataTable.headed("Line", "Entry", "Why it is left out");
            library.get()
                    .orElseThrow()
                    .incomplete()
                    .forEach(problem -> table.row(
                            problem.row().orElse(0),
                            String.valueOf(problem.places().get(0).value()),
                            problem.fault().replaceFirst("^.*?\\. ", "")));
            TableDialog.show(services, "Incomplete entries", "incomplete", table.build());
        });
        ObservableValue<Boolean> opened = library.map(Optional::isPresent);
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        Nodes.styled(
                                new HBox(
                                        open.formButton("Open\u2026"),
                                        Nodes.shownWhen(opened, Nodes.growing(search)),
                                        Nodes.shownWhen(
                                                opened,
                                                new Action(
                                                                "close-library",
                                                                "Close the library",
                                                                () -> library.set(Optional.empty()))
                                                        .formButton("Close"))),
                                "field"),
                        summary,
                        Nodes.shownWhen(incomplete.textProperty().isNotEmpty(), incomplete),
                        Nodes.shownWhen(opened, Nodes.growing(list)),
                        details,
                        applyPanel);
        Observables.follow(this::filter, library, search.textProperty());
        calibration.document.onLeavingStudy(list.getSelectionModel()::clearSelection);
    }

    private void importAsNew(CurveActions actions) {
        applyPanel.whenAccepted(() ->
                actions.askNewType(list.getSelectionModel().getSelectedItem().id(), applyPanel::asNewType));
    }

    private void filter() {
        list.getItems()
                .setAll(library.get().stream()
                        .flatMap(read -> read.types().stream())
                        .filter(type -> type.matches(search.getText()))
                        .toList());
        summary.setText(library.get()
                .map(read -> read.file() + ": " + Names.count(read.types().size(), "type") + ". "
                        + read.warnings().stream().map(Problem::explanation).collect(Collectors.joining(" ")))
                .orElse("Open a pelicun or Hazus fragility table (CSV), or an OpenQuake fragility model (NRML)."));
        incomplete.setText(library.get()
                .map(read -> read.incomplete().size())
                .filter(count -> count > 0)
                .map(count -> count + " incomplete, and left out")
                .orElse(""));
    }

    private void show(Optional<CurveLibrary.Type> chosen) {
        details.setText(chosen.map(type -> type.measure().label() + ". " + type.remark())
                .orElse(""));
        Optional<OfferView.Offer> offer = chosen.map(type -> new OfferView.Offer(
                type.curves(),
                type.id() + " in " + library.get().map(CurveLibrary::file).orElse(""),
                Optional.of(type.measure())));
        applyPanel.show(offer);
        charts.overlay(
                this,
                offer.map(own -> new TypeChartsView.Overlay(
                        axis -> TypeFigures.offered(
                                chosen.orElseThrow().id() + own.caveat(model()), own.in(model()), axis),
                        own.factorTo(model()).isEmpty()
                                ? 0
                                : own.in(model()).stream()
                                        .mapToDouble(curve -> curve.curve().reaching(0.85))
                                        .max()
                                        .orElse(0))));
    }

    private IntensityMeasure model() {
        return calibration.document.contents().measure();
    }

    private static final class TypeCell extends ListCell<CurveLibrary.Type> {
        @Override
        protected void updateItem(CurveLibrary.@Nullable Type type, boolean empty) {
            super.updateItem(type, empty);
            setText(type == null ? null : Names.brief(type.id()));
        }
    }
}
