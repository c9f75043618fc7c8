package org.lifeline.ui.topology;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.lifeline.figure.diagram.Symbol;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.topology.TopologyModel.Tool;

/** The Diagram menu's actions. */
final class DiagramActions {
    final Action fit;
    final Action adopt;
    final Action export;
    final Action copy;
    final Action restore;

    private static final double ZOOM_STEP = 1.3;

    private final TopologyController controller;
    private final DiagramCanvas canvas;
    private final List<Action> arranging;

    DiagramActions(DiagramCanvas canvas, TopologyController controller) {
        this.canvas = canvas;
        this.controller = controller;
        DiagramEditController edits = controller.edits();
        fit = action("fit", "Fit to Window", canvas::fit).icon(Feather.MAXIMIZE).shortcut("Shortcut+Shift+F");
        adopt = action("adopt", "Adopt the Layout as Positions", edits::adoptLayout);
        export = action("export-diagram", "Export Diagram\u2026", controller::export)
                .icon(Feather.DOWNLOAD);
        copy = action(
                        "copy-diagram",
                        "Copy as Picture",
                        () -> controller.copyPicture(ImageConverter::of, ImageConverter::toClipboard))
                .shortcut("Shortcut+Shift+C");
        restore = action("restore-service", "Put All Back in Service", controller::restoreService);
        arranging = List.of(
                action(
                                "connect",
                                "Connect in Order of Selection",
                                () -> edits.connect(
                                        List.copyOf(controller.selection().components()), false))
                        .shortcut("Shortcut+L"),
                action("duplicate", "Duplicate", edits::duplicate),
                action("delete", "Delete", edits::delete),
                action("align-row", "Align in a Row", () -> edits.align(true)),
                action("align-column", "Align in a Column", () -> edits.align(false)),
                action("distribute", "Space Evenly", edits::distribute),
                action("automatic-layout", "Lay Out Automatically", edits::layOutAutomatically),
                adopt);
    }

    List<MenuItem> arrangingItems() {
        return arranging.stream().map(Action::plainMenuItem).toList();
    }

    List<MenuItem> menuItems(Runnable find) {
        Menu add = new Menu("Add");
        for (Symbol symbol : Symbol.values()) {
            add.getItems()
                    .add(action(
                                    "add",
                                    symbol.label(),
                                    () -> controller
                                            .edits()
                                            .add(
                                                    symbol,
                                                    canvas.view()
                                                            .toPlane(
                                                                    canvas.view()
                                                                                    .width()
                                                                            / 2,
                                                                    canvas.view()
                                                                                    .height()
                                                                            / 2),
                                                    canvas.view()))
                            .menuItem());
        }
        List<MenuItem> items = new ArrayList<>(List.of(
                tool("Select and Move", Tool.SELECT),
                tool("Draw Links", Tool.CONNECT),
                tool("What If", Tool.WHAT_IF),
                action(
                                "toggle-service",
                                "Take Selection Out of Service, or Put It Back",
                                () -> controller.toggleService(
                                        controller.selection().components()))
                        .shortcut("Shortcut+Shift+U")
                        .menuItem(),
                restore.menuItem(),
                new SeparatorMenuItem(),
                add));
        arranging.forEach(each -> items.add(each.menuItem()));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                action("find-component", "Find Component", find)
                        .shortcut("Shortcut+G")
                        .menuItem(),
                fit.menuItem(),
                zoom("Zoom In", ZOOM_STEP).shortcut("Shortcut+Period").menuItem(),
                zoom("Zoom Out", 1 / ZOOM_STEP).shortcut("Shortcut+Comma").menuItem(),
                new SeparatorMenuItem(),
                copy.menuItem(),
                export.menuItem()));
        return items;
    }

    private MenuItem tool(String label, Tool tool) {
        return action("tool", label, () -> controller.model().tool.set(tool)).menuItem();
    }

    private Action zoom(String label, double factor) {
        return action(
                "diagram-zoom",
                label,
                () -> canvas.zoom(
                        factor, canvas.view().width() / 2, canvas.view().height() / 2));
    }

    private Action action(String id, String label, Runnable body) {
        return new Action(id, label, body).disabledWhen(controller.model().hidden);
    }
}
