package org.lifeline.ui.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.value.DataTable;
import org.lifeline.model.value.Names;

/** What the Scenario page shows: the settings as typed, and their problems. */
final class ScenarioModel {
    /**
     * @param name empty if it has none
     * @param meaning what the value is taken as; empty until it has been checked
     */
    record FocalRow(String value, String name, String meaning) {}

    /** Each setting's value, with the items of a list parted by semicolons; empty where the default holds. */
    final ObjectProperty<Map<Setting, String>> values = new SimpleObjectProperty<>(Map.of());

    /** Those that have no effect, given the others. */
    final ObjectProperty<Set<Setting>> idle = new SimpleObjectProperty<>(Set.of());

    /** Those whose value is not the default. */
    final ObjectProperty<Set<Setting>> changed = new SimpleObjectProperty<>(Set.of());

    /** What some values come to, or their units, in a few words each. */
    final ObjectProperty<Map<Setting, String>> meanings = new SimpleObjectProperty<>(Map.of());

    final ObjectProperty<List<FocalRow>> focalScenarios = new SimpleObjectProperty<>(List.of());

    /** The start of the hazard file, and a sentence on the whole of it. */
    final ObjectProperty<Optional<DataTable>> hazardRows = new SimpleObjectProperty<>(Optional.empty());

    final StringProperty hazardSummary = new SimpleStringProperty("");

    /** The first problem of each setting that has one. */
    final ObjectProperty<Map<Setting, Problem>> problems = new SimpleObjectProperty<>(Map.of());

    /** The config's entries that are not settings of this program. */
    final ObjectProperty<List<ConfigValue.Member>> unknownKeys = new SimpleObjectProperty<>(List.of());

    /** The config file's name, or a sentence saying that there is none. */
    final StringProperty source = new SimpleStringProperty("");

    final BooleanProperty unreadable = new SimpleBooleanProperty();

    /** A setting with a problem is shown even where it has no effect, or is set on another page. */
    boolean isShown(Setting setting) {
        return problems.get().containsKey(setting)
                || (!idle.get().contains(setting) && !FormSection.of(setting).isOnAnotherPage());
    }

    /** Those of a section that are not shown, and yet have a value of their own. */
    List<Setting> keptUnused(FormSection section) {
        return section.settings().stream()
                .filter(setting -> !section.isOnAnotherPage()
                        && !isShown(setting)
                        && changed.get().contains(setting))
                .toList();
    }

    /** What a closed section says of its contents, such as "2 set, 1 problem". */
    String sign(FormSection section) {
        int unknown = section == FormSection.SIRA ? unknownKeys.get().size() : 0;
        long set = section.settings().stream().filter(changed.get()::contains).count();
        long faulty =
                section.settings().stream().filter(problems.get()::containsKey).count();
        return Stream.of(
                        set == 0 ? "" : set + (set == keptUnused(section).size() ? " set, but not used" : " set"),
                        unknown == 0 ? "" : unknown + " unknown",
                        faulty == 0 ? "" : Names.count(faulty, "problem"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
