package org.lifeline.ui.scenario;

import java.util.List;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.Problem;

/** What the Scenario page shows: the settings as typed, and their problems. */
final class ScenarioModel {
    /** Each setting's value, with the items of a list parted by semicolons; empty where the default holds. */
    final ObjectProperty<Map<Setting, String>> values = new SimpleObjectProperty<>(Map.of());

    /** The first problem of each setting that has one. */
    final ObjectProperty<Map<Setting, Problem>> problems = new SimpleObjectProperty<>(Map.of());

    /** The config's entries that are not settings of this program. */
    final ObjectProperty<List<ConfigValue.Member>> unknownKeys = new SimpleObjectProperty<>(List.of());

    /** The config file's name, or a sentence saying that there is none. */
    final StringProperty source = new SimpleStringProperty("");

    final BooleanProperty unreadable = new SimpleBooleanProperty();
}
