package org.lifeline.ui.control;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.collections.MapChangeListener;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.value.Names;
import org.lifeline.ui.service.ColumnChoicesModel;

/** Asks which column of a pasted or loaded table is meant, where several could be. It is empty until then. */
public final class ColumnChooser extends VBox {
    private final ColumnChoicesModel model;
    private final Runnable readAgain;

    /** @param readAgain is run after each choice */
    public ColumnChooser(ColumnChoicesModel model, Runnable readAgain) {
        this.model = model;
        this.readAgain = readAgain;
        setSpacing(6);
        managedProperty().bind(Bindings.isNotEmpty(getChildren()));
        model.offered().addListener((MapChangeListener<String, List<AmbiguousColumnException.Candidate>>) change -> {
            getChildren().removeIf(earlier -> change.getKey().equals(earlier.getUserData()));
            if (change.wasAdded()) {
                getChildren().add(row(change.getKey(), change.getValueAdded()));
            }
        });
    }

    private HBox row(String role, List<AmbiguousColumnException.Candidate> candidates) {
        ComboBox<AmbiguousColumnException.Candidate> list =
                Nodes.choice("column-" + role, AmbiguousColumnException.Candidate::label);
        list.getItems().setAll(candidates);
        list.setPromptText("Choose a column");
        list.valueProperty().addListener((changed, before, candidate) -> {
            model.choose(role, candidate);
            readAgain.run();
        });
        HBox row = Nodes.wide(Names.capitalised(role.replace('_', ' ')), list);
        row.setUserData(role);
        return row;
    }
}
