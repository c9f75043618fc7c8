package org.lifeline.ui.welcome;

import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.lifeline.study.template.ModelTemplate;
import org.lifeline.ui.control.Appearance;
import org.lifeline.ui.control.DialogMessages;
import org.lifeline.ui.control.ImageConverter;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.service.Messages;

/** The dialog for a new model: a blank one or a template, its size, and a picture of it. */
public final class NewView extends HBox {
    private static final String ILLUSTRATIVE =
            "The damage curves are the built-in library's, for PGA, each with its source."
                    + " The layout, the costs, the capacities and what a tank's damage leads to are illustrative. Replace them with your own.";

    private final NewController controller;
    private final ListView<ModelTemplate> list =
            Nodes.named(new ListView<>(FXCollections.observableArrayList(ModelTemplate.values())), "templates");

    public NewView(NewController controller) {
        this.controller = controller;
        NewModel model = controller.model();
        getStyleClass().add("new-model");
        getStylesheets().add(Appearance.stylesheet("welcome"));
        list.setCellFactory(view -> Nodes.cell(ModelTemplate::title));
        list.getSelectionModel()
                .selectedItemProperty()
                .addListener(
                        (changed, before, chosen) -> Optional.ofNullable(chosen).ifPresent(controller::choose));

        Label description = Nodes.paragraph(model.template.map(ModelTemplate::description));
        Label sizeName =
                Nodes.label(model.template.map(template -> template.size().name()), "muted");
        ComboBox<Integer> size = OptionBoxes.plain("template-size", String::valueOf, model.sizes, controller::resize);
        sizeName.setLabelFor(size);
        BooleanBinding drawn = model.template.isNotEqualTo(ModelTemplate.BLANK);

        ImageView picture = new ImageView();
        picture.setPreserveRatio(true);
        picture.imageProperty()
                .bind(model.preview.map(image -> image.map(ImageConverter::of).orElse(null)));
        StackPane sheet = Nodes.styled(new StackPane(picture), "sheet");
        sheet.setMinSize(0, 0);
        sheet.setPrefSize(0, 0);
        picture.fitWidthProperty().bind(sheet.widthProperty().subtract(4));
        picture.fitHeightProperty().bind(sheet.heightProperty().subtract(4));

        VBox details = new VBox(
                description,
                Nodes.shownWhen(drawn, Nodes.styled(new HBox(sizeName, size), "size")),
                Nodes.shownWhen(drawn, Nodes.growing(sheet)),
                Nodes.shownWhen(drawn, Nodes.paragraph(ILLUSTRATIVE, "muted")));
        getChildren().addAll(Nodes.whole(list), Nodes.growing(Nodes.styled(details, "details")));
    }

    /** @param first the entry that is chosen as the dialog opens */
    public void show(Window owner, ModelTemplate first) {
        list.getSelectionModel().select(first);
        Runnable accept = new DialogMessages(owner)
                .form(
                        "New model",
                        this,
                        list.getSelectionModel().selectedItemProperty().isNull(),
                        new Messages.Choice("Create", controller::create));
        list.setOnMouseClicked(click -> {
            if (click.getClickCount() == 2) {
                accept.run();
            }
        });
        list.requestFocus();
    }
}
