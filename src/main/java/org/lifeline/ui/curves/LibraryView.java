package org.lifeline.ui.curves;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.calibration.CurveLibrary;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.Names;
import org.lifeline.ui.chart.TableDialog;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.SearchFields;
import org.lifeline.ui.service.Services;

/** The Library tab: types to search, to lay over the chosen type's curves, and to use. */
final class LibraryView extends VBox {
    private final LibraryModel model;
    final TextField search;

    LibraryView(LibraryController controller, Services services, CurveActions actions) {
        model = controller.model;
        ListView<CurveLibrary.Type> list = list();
        search = SearchFields.create("library-search", "Search", list::requestFocus);
        search.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.DOWN) {
                list.requestFocus();
                list.getSelectionModel().selectFirst();
                key.consume();
            }
        });
        search.setPrefWidth(1);
        search.textProperty().bindBidirectional(model.search);
        Label warnings = Nodes.remark("library-warnings", "warning-text");
        warnings.textProperty()
                .bind(model.library.map(library -> library.stream()
                        .flatMap(read -> read.warnings().stream())
                        .filter(problem -> !problem.isNote())
                        .map(Problem::message)
                        .collect(Collectors.joining(" "))));
        Label summary = Nodes.remark("library-summary", "muted");
        summary.textProperty()
                .bind(model.library.map(
                        library -> library.map(LibraryView::summary).orElse("")));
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
        getStyleClass().add("form");
        getChildren()
                .addAll(
                        Nodes.styled(
                                new HBox(
                                        Nodes.growing(search),
                                        actions.openLibrary.formButton("File\u2026"),
                                        Nodes.shownWhen(model.fileOpen, actions.closeLibrary.formButton("Close"))),
                                "field"),
                        warnings,
                        Nodes.shownWhen(incomplete.textProperty().isNotEmpty(), incomplete),
                        Nodes.growing(list),
                        Nodes.shownWhen(model.picked.map(Optional::isPresent), picked(controller, actions)),
                        summary);
    }

    private static String summary(CurveLibrary library) {
        return Stream.concat(
                        Stream.of(library.file() + ": "
                                + Names.count(library.types().size(), "type") + "."),
                        library.warnings().stream().filter(Problem::isNote).map(Problem::explanation))
                .collect(Collectors.joining(" "));
    }

    private Node picked(LibraryController controller, CurveActions actions) {
        Label caveat = Nodes.remark("library-caveat", "warning-text");
        caveat.textProperty().bind(model.refusal.concat(model.caveat));
        Label details = Nodes.remark("library-details", "muted");
        details.textProperty()
                .bind(model.picked.map(picked -> picked.map(
                                entry -> entry.source() + ". " + entry.measure().label() + ". " + entry.remark())
                        .orElse("")));
        CheckBox curvesOnly = Nodes.named(new CheckBox("Take only its curves, state by state"), "curves-only");
        curvesOnly.selectedProperty().bindBidirectional(model.curvesOnly);
        FlowPane buttons = Nodes.styled(
                new FlowPane(
                        Nodes.shownWhen(
                                model.curvesOnly.not(),
                                Nodes.styled(actions.useEntry.formButton("Use for this type"), Styles.ACCENT)),
                        actions.entryAsNewType.formButton("New type\u2026"),
                        actions.keepEntry.formButton("Overlay"),
                        Nodes.shownWhen(model.personal, actions.removeFromLibrary.formButton("Remove\u2026"))),
                "states");
        return Nodes.styled(
                new VBox(
                        buttons,
                        caveat,
                        Nodes.shownWhen(controller.offer.model.offer.map(Optional::isPresent), curvesOnly),
                        Nodes.shownWhen(model.curvesOnly, new VBox(new OfferView("library", controller.offer))),
                        details),
                "form",
                "nested");
    }

    private ListView<CurveLibrary.Type> list() {
        ListView<CurveLibrary.Type> list =
                Nodes.styled(Nodes.named(new ListView<>(model.matches), "library-list"), Styles.DENSE, "library");
        list.setPlaceholder(Nodes.label("Nothing matches. Try fewer words.", "muted"));
        list.setCellFactory(own -> new TypeCell());
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener((changed, before, type) -> model.picked.set(Optional.ofNullable(type)));
        model.picked.addListener((changed, before, picked) -> {
            if (picked.isEmpty()) {
                list.getSelectionModel().clearSelection();
            } else if (before.isEmpty()) {
                // The list shrinks to make room for the entry's details, which could hide the entry itself.
                list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 1));
            }
        });
        return list;
    }

    /** A name is cut in its middle, since its end tells it from its neighbours. */
    private final class TypeCell extends ListCell<CurveLibrary.Type> {
        TypeCell() {
            setPrefWidth(0);
            setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        }

        @Override
        protected void updateItem(CurveLibrary.@Nullable Type type, boolean empty) {
            super.updateItem(type, empty);
            setText(type == null ? null : (model.isPersonal(type) ? "Yours: " : "") + Names.oneLine(type.id()));
            setTooltip(type == null ? null : Nodes.tooltip(type.id()));
        }
    }
}
