package org.lifeline.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lifeline.format.config.ConfigReader;
import org.lifeline.format.file.InputFile;
import org.lifeline.format.sira.JsonModelReader;
import org.lifeline.format.workbook.WorkbookReader;
import org.lifeline.model.config.Config;
import org.lifeline.model.config.Setting;
import org.lifeline.model.problem.InputException;
import org.lifeline.model.problem.Problem;
import org.lifeline.model.sheet.Worksheets;

/**
 * A model and its config as typed, and where they came from. An immutable value.
 *
 * @param readingProblems what was found while the files were read, which no later check can find again
 * @param hashes the SHA-256 of each file that was read, by name
 */
public record Study(
        Project project, Worksheets sheets, Config config, List<Problem> readingProblems, Map<String, String> hashes) {

    /** Opens a project. A config that cannot be read is listed as a problem, so that the model's are found too. */
    public static Study open(Project project) throws InputException {
        List<Problem> problems = new ArrayList<>();
        Map<String, String> hashes = new HashMap<>();
        InputFile model = InputFile.read(project.model());
        Worksheets sheets = readModel(model, problems);
        hashes.put(model.name(), model.sha256());
        project.twins()
                .forEach(twin -> TwinModels.compare(sheets, model.name(), twin).ifPresent(problems::add));
        Config config = Config.EMPTY;
        if (project.config().isPresent()) {
            try {
                InputFile file = InputFile.read(project.config().get());
                config = ConfigReader.read(file, problems);
                hashes.put(file.name(), file.sha256());
            } catch (InputException unreadable) {
                problems.addAll(unreadable.problems());
            }
        }
        return new Study(project, sheets, config, List.copyOf(problems), Map.copyOf(hashes));
    }

    public Study with(Setting setting, String value) {
        return new Study(project, sheets, config.with(setting, List.of(value)), readingProblems, hashes);
    }

    static Worksheets readModel(InputFile file, List<Problem> warnings) throws InputException {
        String extension = InputFile.extensionOf(file.path());
        if (!Project.MODEL_EXTENSIONS.contains(extension)) {
            throw new InputException(
                    file.name(),
                    "This kind of file is not a model.",
                    "Choose an Excel workbook (.xlsx or .xls) or SIRA's .json.");
        }
        return extension.equals("json") ? JsonModelReader.read(file, warnings) : WorkbookReader.read(file, warnings);
    }
}
