package org.lifeline.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.stage.Window;
import org.lifeline.ui.control.Action;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.control.PreviewDialog;
import org.lifeline.ui.service.Messages;
import org.lifeline.ui.service.Observables;

/** The menu entries for GeoJSON, and the import's dialog: its choices on the left, and what they would give on the right. */
public final class GisView {
    private final GisController controller;
    private final GisModel model;
    private final Node page;
    private Optional<ImportForm> shown = Optional.empty();

    /** @param page any node of the window */
    public GisView(GisController controller, Node page, Runnable showMap) {
        this.controller = controller;
        this.page = page;
        model = controller.model;
        model.showMap.listen(any -> showMap.run());
        Observables.follow(() -> shown.ifPresent(ImportForm::refresh), model.preview, model.failure, model.choices);
        model.layers.addListener((changed, before, layers) -> {
            if (layers.isEmpty()) {
                shown = Optional.empty();
            } else if (before.isEmpty()) {
                show();
            }
        });
    }

    public List<MenuItem> menuItems() {
        return Stream.of(
                        new Action("import-geojson", "Import a Network from GeoJSON\u2026", controller::addLayer)
                                .disabledWhen(controller.closed()),
                        new Action("add-backdrop", "Add a GeoJSON Backdrop\u2026", controller::addBackdrop)
                                .disabledWhen(controller.closed()),
                        new Action("remove-backdrop", "Remove the Backdrop", controller::removeBackdrop)
                                .disabledWhen(model.hasBackdrop.not()))
                .map(Action::menuItem)
                .toList();
    }

    private void show() {
        Window owner = page.getScene().getWindow();
        ImportForm form = new ImportForm(controller);
        shown = Optional.of(form);
        PreviewDialog.fit(form, owner);
        new DialogMessages(owner)
                .form(
                        "Import a network",
                        form,
                        model.ready.not(),
                        new Messages.Choice("Import", controller::accept),
                        controller::cancel);
    }
}
