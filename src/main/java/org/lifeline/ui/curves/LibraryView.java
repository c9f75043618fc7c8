package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.ui.chart.TableDialog;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.SearchFields;
import org.lifeline.ui.service.Services;

/** The Library tab: a library of curves, to search, to lay over the type's own, and to import from. */
final class LibraryView extends VBox {
    LibraryView(LibraryController controller, Services services, CurveActions actions) {
        LibraryModel model = controller.model;
        Node list = list(model);
        TextField search = SearchFields.create("library-search", "Search", list::requestFocus);
        search.setPrefWidth(1);
        search.textProperty().bindBidirectional(model.search);
        Button close = new Action("close-library", "Close the library", controller::close).formButton("Close");
        Label summary = Nodes.remark("library-summary", "muted");
        summary.textProperty()
                .bind(
                        model.library.map(
                                library -> library.map(read -> read.file() + ": "
                                                + Names.count(read.types().size(), "type") + ". "
                                                + read.warnings().stream()
                                                        .map(Problem::explanation)
                                                        .collect(Collectors.joining(" ")))
                                        .orElse(
                                                "Open a pelicun or Hazus fragility table (CSV), or an OpenQuake fragility model (NRML).")));
        Hyperlink incomplete = Nodes.named(new Hyperlink(), "library-incomplete");
        incomplete
                .textProperty()
                .bind(model.library.map(
                        library -> library.map(read -> read.incomplete().size())
                                .filter(count -> count > 0)
                                .map(count -> count + " incomplete, and left out")
                                .orElse("")));
        incomplete.setOnAction(event -> controller.listIncomplete(
                table -> TableDialog.show(this, services, "Incomplete entries", "incomplete", table)));
        Label details = Nodes.remark("library-details", "muted");
        details.textProperty()
                .bind(model.picked.map(
                        picked -> picked.map(type -> type.measure().label() + ". " + type.remark())
                                .orElse("")));
        ObservableValue<Boolean> opened = model.library.map(Optional::isPresent);
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        Nodes.styled(
                                new HBox(
                                        actions.openLibrary.formButton("Open\u2026"),
                                        Nodes.shownWhen(opened, Nodes.growing(search)),
                                        Nodes.shownWhen(opened, close)),
                                "field"),
                        summary,
                        Nodes.shownWhen(incomplete.textProperty().isNotEmpty(), incomplete),
                        Nodes.shownWhen(opened, Nodes.growing(list)),
                        details,
                        new OfferView(
                                "library",
                                controller.offer,
                                new Action("import-type", "Add these curves as a new type", controller::addAsNewType)
                                        .formButton("As new type\u2026")));
    }

    private static Node list(LibraryModel model) {
        ListView<CurveLibrary.Type> list =
                Nodes.styled(Nodes.named(new ListView<>(model.matches), "library-list"), Styles.DENSE, "library");
        list.setPlaceholder(Nodes.label("Nothing matches", "muted"));
        list.setCellFactory(own -> new TypeCell());
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((changed, before, type) -> model.picked.set(Optional.ofNullable(type)));
        model.picked.addListener((changed, before, picked) -> {
            if (picked.isEmpty()) {
                list.getSelectionModel().clearSelection();
            }
        });
        return list;
    }

    private static final class TypeCell extends ListCell<CurveLibrary.Type> {
        @Override
        protected void updateItem(CurveLibrary.@Nullable Type type, boolean empty) {
            super.updateItem(type, empty);
            setText(type == null ? null : Names.brief(type.id()));
        }
    }
}
