package org.lifeline.ui.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.lifeline.model.value.Names;
import org.lifeline.ui.chart.TableDialog;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.Nodes;

/** The commands of the Curves page, as menu items and buttons show them. */
final class CurveActions {
    final Action pin;
    final Action revert;
    final Action differences;
    final Action fixCrossing;
    final Action pasteObservations;
    final Action loadObservations;
    final Action openLibrary;
    final TargetActions ofTarget;
    final Action closeLibrary;
    final Action useEntry;
    final Action entryAsNewType;
    final Action keepEntry;
    final Action removeFromLibrary;
    final Action giveReason;
    final Action acceptPlaceholders;
    private final List<Action> ofType;
    private final List<Action> ofStates;
    private final Action unpin;
    private final Action addToLibrary;
    private final CurvesController controller;

    CurveActions(CurvesController controller, Node owner) {
        this.controller = controller;
        CurvesModel model = controller.model();
        FacilityController facility = controller.facility;
        BooleanExpression unpinned = facility.model.pinned.not();
        BooleanExpression noState = model.hidden.or(
                Bindings.createBooleanBinding(() -> model.chosen.get().cells().isEmpty(), model.chosen));
        pin = new Action("pin", "Pin Baseline", facility::pin)
                .shortcut("Shortcut+B")
                .disabledWhen(model.closed);
        unpin = new Action("unpin", "Remove Baseline", facility::unpin).disabledWhen(unpinned);
        revert = new Action("revert", "Revert Type to Baseline", facility::revertType)
                .disabledWhen(model.hidden.or(unpinned));
        differences = new Action(
                        "differences",
                        "List Changes from Baseline",
                        () -> facility.listChanges(table -> TableDialog.show(
                                owner,
                                controller.services,
                                Names.count(table.rows().size(), "change") + " from the baseline",
                                "changes",
                                table)))
                .disabledWhen(unpinned);
        fixCrossing = onPage("fix-crossing", "Part Crossing Curves", controller::fixCrossing);
        pasteObservations =
                onPage("paste-observations", "Paste Observations", () -> controller.data.paste(Nodes.pastedText()));
        loadObservations = onPage("load-observations", "Load Observations\u2026", controller.data::load);
        openLibrary = onPage("open-library", "Open Curve Library\u2026", controller.library::open);
        ofTarget = new TargetActions(facility, model.hidden);
        LibraryController library = controller.library;
        BooleanExpression noEntry = model.hidden
                .or(library.model.picked.isEqualTo(Optional.empty()))
                .or(library.model.refusal.isNotEmpty());
        closeLibrary = new Action("close-library", "Close Library File", library::close)
                .disabledWhen(library.model.fileOpen.not());
        useEntry = new Action("use-entry", "Replace Type with Entry", library::replaceChosenType).disabledWhen(noEntry);
        entryAsNewType =
                new Action("import-type", "Add Entry as New Type\u2026", library::addAsNewType).disabledWhen(noEntry);
        keepEntry = new Action("keep-entry", "Keep Entry on the Chart", library::keepOnChart)
                .disabledWhen(noEntry.or(noState));
        addToLibrary =
                new Action("add-to-library", "Add Type to My Library", library::addToPersonal).disabledWhen(noState);
        removeFromLibrary = new Action(
                        "remove-from-library", "Remove Entry from My Library\u2026", library::removeFromPersonal)
                .disabledWhen(library.model.personal.map(own -> !own));
        giveReason =
                new Action("give-reason", "Give a Reason\u2026", controller.record::giveReason).disabledWhen(noState);
        acceptPlaceholders = new Action(
                        "accept-placeholders", "Accept Placeholder Values", controller.record::acceptPlaceholders)
                .disabledWhen(model.hidden.or(model.placeholders.isEmpty()));
        ofType = List.of(
                onPage("next-type", "Next Type", () -> controller.turn(1)).shortcut("Shortcut+Close Bracket"),
                onPage("previous-type", "Previous Type", () -> controller.turn(-1))
                        .shortcut("Shortcut+Open Bracket"),
                onPage("new-type", "New Type\u2026", controller::newType),
                giveReason);
        ofStates = List.of(
                onPage("add-state", "Add State", controller::addState),
                new Action("split-curve", "Split into Pieces", controller::splitCurve).disabledWhen(noState),
                new Action("delete-state", "Delete State or Piece", controller::deleteStateOrPiece)
                        .disabledWhen(noState),
                fixCrossing,
                acceptPlaceholders);
    }

    /** For the button beside the type's name. */
    MenuItem[] typeMenu() {
        return Stream.of(ofType, ofStates, List.of(addToLibrary))
                .flatMap(List::stream)
                .map(Action::plainMenuItem)
                .toArray(MenuItem[]::new);
    }

    /**
     * @param search moves the keyboard to the library's search
     * @param compare opens the list of overlays
     */
    List<MenuItem> menuItems(Runnable search, Runnable compare) {
        Action minutes = new Action("export-minutes", "Export Minutes\u2026", controller.record::exportMinutes)
                .disabledWhen(controller.model().closed);
        List<MenuItem> items = new ArrayList<>();
        for (List<Action> group : List.of(ofType, List.of(pin, differences, revert, unpin, minutes))) {
            group.forEach(action -> items.add(action.menuItem()));
            items.add(new SeparatorMenuItem());
        }

        items.add(submenu("States", ofStates.toArray(Action[]::new)));
        items.add(submenu("Observations", pasteObservations, loadObservations));
        items.add(submenu(
                "Library",
                onPage("search-library", "Search the Library", search).shortcut("Shortcut+Shift+B"),
                useEntry,
                entryAsNewType,
                keepEntry,
                addToLibrary,
                removeFromLibrary,
                openLibrary,
                closeLibrary));
        Menu chart = submenu(
                "Type's Chart",
                onPage("compare", "Compare With\u2026", compare),
                new Action("remove-overlays", "Remove Overlays", controller.overlays::removeAll)
                        .disabledWhen(
                                controller.model().hidden.or(controller.overlays.model.kept.isEqualTo(List.of()))));
        for (TypeChartsModel.Chart front : TypeChartsModel.Chart.values()) {
            chart.getItems()
                    .add(onPage(
                                    "show-" + front.ordinal(),
                                    "Show " + front.label,
                                    () -> controller.charts.model.front.set(front))
                            .menuItem());
        }
        chart.getItems().add(toggle("Logarithmic Axis", controller.charts.model.logarithmic));
        items.addAll(List.of(chart, ofTarget.menu()));
        return items;
    }

    private static Menu submenu(String title, Action... actions) {
        return new Menu(title, null, Stream.of(actions).map(Action::menuItem).toArray(MenuItem[]::new));
    }

    private Action onPage(String id, String label, Runnable body) {
        return new Action(id, label, body).disabledWhen(controller.model().hidden);
    }

    private MenuItem toggle(String label, BooleanProperty value) {
        CheckMenuItem item = new CheckMenuItem(label);
        item.selectedProperty().bindBidirectional(value);
        item.disableProperty().bind(controller.model().hidden);
        return item;
    }
}
