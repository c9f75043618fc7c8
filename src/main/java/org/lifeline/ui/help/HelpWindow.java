package org.lifeline.ui.help;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Scene;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.service.Preferences;

/** The manual in a window of its own, beside the work. It needs neither a network nor a browser. */
public final class HelpWindow {
    private final Stage owner;
    private final HelpController controller;
    private final Preferences preferences;
    private final ListView<ManualPage> contents =
            Nodes.styled(Nodes.named(new ListView<>(), "manual-pages"), Styles.DENSE);
    private final ScrollPane scroller = Nodes.named(new ScrollPane(), "manual");
    private @Nullable Stage stage;

    public HelpWindow(Stage owner, HelpController controller, Preferences preferences) {
        this.owner = owner;
        this.controller = controller;
        this.preferences = preferences;
        contents.getItems().setAll(ManualPage.values());
        contents.setCellFactory(list -> new PageCell());

        contents.getSelectionModel()
                .selectedItemProperty()
                .addListener(
                        (changed, before, page) -> Optional.ofNullable(page).ifPresent(controller::open));
        HelpModel model = controller.model();
        model.page.addListener((changed, before, page) -> page.ifPresent(contents.getSelectionModel()::select));
        model.place.addListener((changed, before, place) -> place.ifPresent(this::display));
        scroller.setFitToWidth(true);
    }

    public void show(ManualPage page) {
        if (stage == null) {
            stage = window();
        }
        controller.open(page);
        stage.show();
        stage.toFront();
        scroller.requestFocus();
    }

    private Stage window() {
        Stage window = new Stage();
        Scene scene = new Scene(
                new BorderPane(scroller, null, null, null, contents),
                Math.min(980, 0.9 * owner.getWidth()),
                0.85 * owner.getHeight());
        Appearance.apply(scene, preferences);
        scene.getAccelerators().put(KeyCombination.keyCombination("Esc"), window::hide);
        window.setScene(scene);
        window.setTitle("Lifeline Workbench manual");
        window.getIcons().setAll(owner.getIcons());
        owner.addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> window.hide());
        return window;
    }

    private void display(HelpModel.Place place) {
        MarkdownView page = new MarkdownView(place.markdown(), controller::follow);
        scroller.setContent(page);
        scroller.applyCss();
        scroller.layout();
        double hidden =
                Math.max(1, page.getHeight() - scroller.getViewportBounds().getHeight());
        scroller.setVvalue(page.heading(place.anchor())
                .map(heading -> Math.min(1, heading.getLayoutY() / hidden))
                .orElse(0.0));
    }

    private static final class PageCell extends ListCell<ManualPage> {
        @Override
        protected void updateItem(@Nullable ManualPage page, boolean empty) {
            super.updateItem(page, empty);
            setText(page == null ? null : page.title());
        }
    }
}
