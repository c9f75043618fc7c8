package org.lifeline.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lifeline.model.config.ConfigValue;
import org.lifeline.model.config.Setting;
import org.lifeline.model.edit.Edit;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.value.Names;
import org.lifeline.study.project.Project;
import org.lifeline.study.project.Study;
import picocli.CommandLine.Option;

/** The options of every command that takes a project. */
class StudyOptions {
    @Option(names = "--config", paramLabel = "FILE", description = "The config, in place of the one beside the model.")
    @Nullable
    Path config;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a setting of the config. May be repeated.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = OptionConverters.Count.class,
            description = "The most threads to use, which does not change the results.")
    @Nullable
    Integer threads;

    final Study open(Path path) throws InputException {
        Study study = Study.open(Project.locate(path, Optional.ofNullable(config)));
        for (Map.Entry<String, String> given : settings.entrySet()) {
            Setting setting = Setting.named(given.getKey())
                    .orElseThrow(() -> new InputException(
                            "--set",
                            "There is no setting " + Names.quote(given.getKey()) + ".",
                            Names.suggestion(
                                            given.getKey(),
                                            Arrays.stream(Setting.values())
                                                    .map(Setting::name)
                                                    .toList())
                                    + "Correct the key."));
            study = study.with(Edit.ofSetting(setting, setting.textsIn(new ConfigValue.Scalar(given.getValue(), true)))
                    .change()
                    .apply(study.contents()));
        }
        return study;
    }
}
