package org.lifeline.ui.control;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.lifeline.model.problem.AmbiguousColumnException;
import org.lifeline.model.problem.ColumnChoices;
import org.lifeline.model.value.Names;

/** Asks which column of a pasted or loaded table is meant, where several could be. It is empty until then. */
public final class ColumnChooser extends VBox {
    private final Map<String, String> chosen = new HashMap<>();
    private final Map<String, List<AmbiguousColumnException.Candidate>> offered = new HashMap<>();
    private final Runnable readAgain;

    public ColumnChooser(Runnable readAgain) {
        this.readAgain = readAgain;
        setSpacing(6);
        managedProperty().bind(Bindings.isNotEmpty(getChildren()));
    }

    public ColumnChoices choices() {
        return new ColumnChoices(chosen, "Choose one from the list.");
    }

    /** Offers the candidates. The list stays, so that the choice can be changed. */
    public void ask(AmbiguousColumnException question) {
        String role = question.role();
        if (question.candidates().equals(offered.put(role, question.candidates()))) {
            return;
        }
        ComboBox<AmbiguousColumnException.Candidate> list =
                Nodes.choice("column-" + role, AmbiguousColumnException.Candidate::label);
        list.getItems().setAll(question.candidates());
        list.setPromptText("Choose a column");
        list.valueProperty().addListener((changed, before, candidate) -> {
            chosen.put(role, candidate.choice());
            readAgain.run();
        });
        HBox row = Nodes.wide(Names.capitalised(role.replace('_', ' ')), list);
        row.setUserData(role);
        getChildren().removeIf(earlier -> role.equals(earlier.getUserData()));
        getChildren().add(row);
    }

    /** For another table. */
    public void reset() {
        chosen.clear();
        offered.clear();
        getChildren().clear();
    }
}
