package org.lifeline.ui.risk;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.curve.LoadDistribution;
import org.lifeline.model.value.Names;
import org.lifeline.ui.control.Nodes;
import org.lifeline.ui.control.OptionBoxes;
import org.lifeline.ui.service.Observables;

/** A list of the families of distributions, and a field for each parameter of the chosen one. */
final class LoadView extends VBox {
    LoadView(LoadController controller) {
        LoadModel model = controller.model;
        setSpacing(4);
        getChildren()
                .add(Nodes.wide(
                        "Family",
                        OptionBoxes.plain(
                                "load-family",
                                LoadDistribution.Family::label,
                                model.families,
                                controller::chooseFamily)));
        IntStream.range(0, model.parameters.size()).forEach(index -> {
            TextField field = Nodes.named(new TextField(), "load-parameter-" + index);
            field.textProperty().bindBidirectional(model.parameters.get(index));
            field.setOnAction(event -> controller.commit());
            field.focusedProperty().addListener((changed, before, focused) -> controller.commit());
            HBox row = Nodes.wide("", field);
            Label name = (Label) row.getChildren().get(0);
            Observables.follow(
                    () -> {
                        List<String> names = model.family().parameterNames();
                        row.setVisible(index < names.size());
                        name.setText(index < names.size() ? Names.capitalised(names.get(index)) : "");
                    },
                    model.families);
            getChildren().add(row);
        });
    }
}
