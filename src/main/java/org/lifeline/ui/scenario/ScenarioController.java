package org.lifeline.ui.scenario;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.DocumentContents;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.SheetName;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Study;
import org.lifeline.ui.document.Document;
import org.lifeline.ui.service.Observables;
import org.lifeline.ui.service.Services;

/** Edits the settings, and keeps the {@link ScenarioModel} in step with the document. */
public final class ScenarioController {
    private final ScenarioModel model = new ScenarioModel();
    private final Document document;
    private final Services services;

    public ScenarioController(Document document, Services services) {
        this.document = document;
        this.services = services;
        Observables.follow(() -> document.studyProperty().get().ifPresent(this::show), document.studyProperty());
        Observables.follow(this::showProblems, document.reviewProperty());
    }

    /** The setting that a problem is about, if it is about one. */
    public static Optional<Setting> settingOf(Problem problem) {
        if (problem.sheet() == SheetName.SYSTEM_META) {
            return problem.places().stream()
                    .findFirst()
                    .flatMap(place -> Setting.named(place.label()))
                    .filter(DocumentContents::isKeptInModel);
        }
        return Optional.ofNullable(problem.sheet() == null ? problem.column() : null)
                .flatMap(Setting::named);
    }

    ScenarioModel model() {
        return model;
    }

    void addEditor(Runnable commit) {
        document.addEditor(commit);
    }

    void set(Setting setting, String typed) {
        document.apply(Edit.ofSetting(setting, setting.textsIn(new ConfigValue.Scalar(typed, true))));
    }

    void remove(ConfigValue.Member unknownKey) {
        editConfig("Remove " + Names.brief(unknownKey.name()), config -> config.without(unknownKey));
    }

    void chooseHazardFile() {
        document.commitTyping();
        Path input = document.studyProperty().get().orElseThrow().project().inputFolder();
        services.choosers()
                .fileToOpen("Choose a hazard file", Optional.of(input), List.of("csv", "txt"))
                .ifPresent(file -> editConfig(
                        "Choose hazard file",
                        config -> config.with(Setting.HAZARD_INPUT_METHOD, List.of("hazard_file"))
                                .with(Setting.HAZARD_INPUT_FILE, List.of(String.valueOf(file.getFileName())))
                                .with(
                                        Setting.HAZARD_INPUT_DIR,
                                        input.equals(file.getParent())
                                                ? List.of()
                                                : List.of(String.valueOf(file.getParent())))));
    }

    private void editConfig(String label, UnaryOperator<Config> change) {
        document.apply(new Edit(label, contents -> contents.withConfig(change.apply(contents.config()))));
    }

    private void show(Study study) {
        model.source.set(study.project()
                .config()
                .map(file -> String.valueOf(file.getFileName()))
                .orElse("There is no config file. One is written when a change here is saved."));
        model.unreadable.set(study.hasUnreadableConfig());
        model.unknownKeys.set(study.config().unknownEntries());
        model.values.set(Arrays.stream(Setting.values())
                .collect(Collectors.toMap(
                        setting -> setting,
                        setting -> String.join("; ", document.contents().texts(setting)))));
    }

    private void showProblems() {
        Map<Setting, Problem> first = new EnumMap<>(Setting.class);
        document.reviewProperty().get().stream()
                .flatMap(review -> review.problems().stream())
                .forEach(problem -> settingOf(problem).ifPresent(setting -> first.putIfAbsent(setting, problem)));
        model.problems.set(first);
    }
}
